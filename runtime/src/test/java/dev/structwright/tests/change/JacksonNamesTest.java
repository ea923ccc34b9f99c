package dev.structwright.tests.change;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.RecordReader;
import dev.structwright.record.RecordSchema;
import dev.structwright.testing.ClassicOnly;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JacksonNamesTest {
  @TempDir Path folder;

  record Address(@JsonProperty("zip_code") Integer zip) {}

  @SparkSchema
  record User(
      int id,
      @Formerly("nick") @JsonProperty("user_name") @JsonAlias({"login", "NAME", ""}) String name) {}

  @SparkSchema
  record Resident(
      int id,
      @JsonProperty("home_address") @Flatten(separator = "_") Address home,
      List<Address> earlier) {}

  @SparkSchema
  record Event(int id, @JsonProperty("event_day") LocalDate day) {}

  @SparkSchema
  record Customer(@JsonProperty("user_name") @JsonAlias("login") String name) {}

  record Inner(@JsonProperty("a") String inner) {}

  @SparkSchema
  record Clashing(
      @JsonProperty("b") String a,
      @JsonProperty("x") @JsonAlias("y") String b,
      @JsonAlias({"x", "Y", "z"}) String c,
      @JsonProperty @Flatten(omitPrefix = true) Inner rest) {}

  private static final RecordSchema<User> USERS = JacksonNamesTest_UserSchema.schema();
  private static final RecordSchema<Event> EVENTS = JacksonNamesTest_EventSchema.schema();
  private static final LocalDate DAY = LocalDate.of(2024, 1, 31);

  @Test
  void areReadAfterTheRecordsOwnNamesAndNeverWritten() {
    assertThat(USERS.encode().fieldNames()).containsExactly("id", "name");
    new WaysIn(folder)
        .assertAllGive(
            USERS,
            "select * from values (1, 'l', 'u', 'n'), (2, 'l', 'u', null), (3, 'l', null, null) t(id, login, user_name, nick)",
            new User(1, "n"),
            new User(2, "u"),
            new User(3, "l"));
  }

  @Test
  void nameAFlattenedComponentInOnePieceAndAsAPrefix() {
    RecordSchema<Resident> schema = JacksonNamesTest_ResidentSchema.schema();
    Resident resident = new Resident(1, new Address(5), List.of(new Address(6)));
    String earlier = ", array(named_struct('zip_code', 6)) earlier";
    new WaysIn(folder)
        .assertAllGive(
            schema, "select 1 id, named_struct('zip_code', 5) home_address" + earlier, resident);
    assertThat(
            schema.asNested(spark().sql("select 1 id, 5 home_address_zip_code" + earlier)).first())
        .isEqualTo(resident);
    assertThat(
            schema
                .asNested(
                    spark()
                        .sql(
                            "select 1 id, 5 home_zip, named_struct('other', 1) home_address"
                                + earlier))
                .first())
        .isEqualTo(resident);
  }

  @Test
  void leaveAClashingNameToItsOwnerOrToNobody() {
    Dataset<Row> rows =
        spark()
            .sql(
                "select nullif('', '') a, 'b' b, nullif('', '') c, nullif('', '') inner, 'x' x, 'y' y union all select 'a', null, null, null, 'x', 'y'");
    assertThat(JacksonNamesTest_ClashingSchema.asNested(rows).collectAsList())
        .containsExactly(new Clashing(null, "b", null, null), new Clashing("a", "x", null, null));
  }

  @Test
  void passOverTheTextThatAColumnWasParsedFrom() {
    new WaysIn(folder)
        .assertAllGive(
            EVENTS,
            "select 1 id, 'last Wednesday' event_day, date '2024-01-31' day",
            new Event(1, DAY));
  }

  @Test
  void passOverANameThatAJoinHasLeftTwice() {
    Dataset<Row> rows =
        spark()
            .sql("select 1 id, 'ann' name, 'a' login")
            .crossJoin(spark().sql("select 'b' login"));
    assertThat(rows.as(USERS.encoder()).first()).isEqualTo(new User(1, "ann"));
    assertThat(USERS.asNested(rows).first()).isEqualTo(new User(1, "ann"));
    assertThat(USERS.fromRow(rows.first())).isEqualTo(new User(1, "ann"));
  }

  @Test
  void areReadOnEachSideOfAJoinWith() {
    Dataset<User> left = spark().sql("select 1 id, 'ann' user_name").as(USERS.encoder());
    Dataset<User> right = spark().sql("select 2 id, 'bob' login").as(USERS.encoder());
    var pair = left.joinWith(right, functions.lit(true)).first();
    assertThat(List.of(pair._1(), pair._2()))
        .containsExactly(new User(1, "ann"), new User(2, "bob"));
  }

  @Test
  void giveTheValueOfAJsonKey() {
    Dataset<Row> messages = spark().sql("select '{\"user_name\":\"ann\"}' value");
    assertThat(JacksonNamesTest_CustomerSchema.read(spark()).parseJson(messages, "value").first())
        .isEqualTo(new Customer("ann"));
  }

  @Test
  void refuseWhatDoesNotFitIfNothingElseGivesTheValue() {
    Dataset<Row> rows = spark().sql("select 1 id, 'last Wednesday' event_day");
    assertThatThrownBy(() -> EVENTS.asNested(rows)).hasMessageContaining("day is string");
    assertRefused(
        "event_day", () -> EVENTS.read(spark()).parseJson(rows.toJSON(), "value").collectAsList());
  }

  @Test
  void aLensWriteRebindsOnlyRowsThatUseOne() {
    var name = JacksonNamesTest_UserSchema.lens().name();
    Dataset<Row> own = spark().sql("select 'x' extra, 'ann' name, 1y id");
    assertThat(
            JacksonNamesTest_EventSchema.edit(
                    spark()
                        .sql("select 'x' event_day, current_date() day, 1y id")
                        .as(EVENTS.encoder()))
                .set(JacksonNamesTest_EventSchema.lens().day(), DAY)
                .apply()
                .schema()
                .catalogString())
        .isEqualTo("struct<event_day:string,day:date,id:tinyint>");
    assertThat(
            JacksonNamesTest_UserSchema.edit(
                    own.withColumnRenamed("name", "user_name").as(USERS.encoder()))
                .modify(name, functions::upper)
                .apply()
                .first())
        .isEqualTo(new User(1, "ANN"));
  }

  @Test
  @ClassicOnly("It inspects the file readers' scans.")
  void filtersStillSkipFoldersAndRowGroups() {
    Dataset<Row> rows =
        spark()
            .range(0, 400, 1, 1)
            .selectExpr(
                "int(id) id",
                "date_add(date '2024-01-31', int(id / 100)) day",
                "date '2000-01-01' event_day");
    for (String format : List.of("parquet", "json", "csv")) {
      String path = folder.resolve(format).toString();
      rows.withColumn("day", expr("if(id < 300, day, null)"))
          .write()
          .format(format)
          .option("header", true)
          .partitionBy("day")
          .save(path);
      RecordReader<Event> reader = EVENTS.read(spark());
      Dataset<Event> events =
          format.equals("parquet")
              ? reader.parquet(path)
              : format.equals("json") ? reader.json(path) : reader.csv(path);
      assertThat(rowsRead(events.where("day = date '2024-01-31'"))).as(format).isEqualTo(100);
      assertThat(events.where("day is null").count()).as(format).isEqualTo(100);
    }
    String whole = folder.resolve("whole").toString();
    rows.write().option("parquet.block.size", 1).parquet(whole);
    assertThat(rowsRead(EVENTS.read(spark()).parquet(whole).where("day = date '2024-01-31'")))
        .isEqualTo(100);
  }

  @Test
  void ignoreAFolderThatHasSuchANameForSomethingElse() {
    String path = folder.resolve("months").toString();
    spark()
        .sql("select 1 id, date '2024-01-31' day, 'Wednesday' event_day")
        .write()
        .partitionBy("event_day")
        .parquet(path);
    assertThat(EVENTS.read(spark()).parquet(path).collectAsList())
        .containsExactly(new Event(1, DAY));
  }

  private static long rowsRead(Dataset<?> query) {
    withConf("spark.sql.adaptive.enabled", false, query::collectAsList);
    SparkPlan scan = query.queryExecution().executedPlan().collectLeaves().head();
    return scan.metrics().apply("numOutputRows").value();
  }
}
