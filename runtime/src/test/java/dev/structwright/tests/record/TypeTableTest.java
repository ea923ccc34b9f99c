package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Name;
import dev.structwright.annotations.Naming;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.internal.core.schema.TypeTable;
import dev.structwright.processor.model.ScalarKind;
import dev.structwright.testing.ClassicOnly;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypeTableTest {
  @Test
  void theProcessorAndTheRuntimeKnowTheSameTypes() {
    assertThat(TypeTable.ENTRIES.stream().map(entry -> entry.javaType().getCanonicalName()))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(ScalarKind.values()).map(ScalarKind::javaName).toList());
  }

  private static final String ITEM = "struct<sku:string,qty:int,price:double>";

  @SparkSchema
  record Wrapped(Everything all, List<Everything> more) {}

  @SparkSchema
  record Old(
      LocalDate date, Instant instant, java.sql.Date sqlDate, java.sql.Timestamp sqlTimestamp) {}

  @SparkSchema(naming = Naming.SNAKE_CASE)
  record Renamed(
      long orderId,
      String rawURLPath,
      int line2Name,
      @Name("a.b `c` \"$L\" \\u0041 */ é\n") String odd,
      Inner innerPart) {}

  record Inner(@Name("Other") int keptAsIs, int alsoKept) {}

  @Test
  void mapsEachTypeToItsColumn() {
    assertThat(
            Arrays.stream(EverythingSchema.nested().fields())
                .map(field -> field.name() + " " + field.dataType().catalogString()))
        .containsExactly(
            "z boolean",
            "b tinyint",
            "s smallint",
            "i int",
            "l bigint",
            "f float",
            "d double",
            "c string",
            "boxedZ boolean",
            "boxedB tinyint",
            "boxedS smallint",
            "boxedI int",
            "boxedL bigint",
            "boxedF float",
            "boxedD double",
            "boxedC string",
            "text string",
            "bytes binary",
            "decimal decimal(38,18)",
            "money decimal(12,2)",
            "whole decimal(38,0)",
            "uuid string",
            "status string",
            "date date",
            "instant timestamp",
            "dateTime timestamp_ntz",
            "duration interval day to second",
            "period interval year to month",
            "sqlDate date",
            "sqlTimestamp timestamp",
            "optional string",
            "optionalInt int",
            "optionalLong bigint",
            "optionalDouble double",
            "zs array<boolean>",
            "ss array<smallint>",
            "is array<int>",
            "ls array<bigint>",
            "fs array<float>",
            "ds array<double>",
            "cs array<string>",
            "grid array<array<string>>",
            "list array<decimal(5,1)>",
            "set array<string>",
            "collection array<smallint>",
            "map map<date,array<tinyint>>",
            "byRecord map<" + ITEM + ",int>",
            "pair struct<first:string,second:" + ITEM + ">",
            "converted string",
            "shapes array<struct<Circle:struct<radius:double>,Point:boolean>>");
    assertThat(
            Arrays.stream(EverythingSchema.nested().fields())
                .filter(field -> !field.nullable())
                .map(StructField::name))
        .containsExactly("z", "b", "s", "i", "l", "f", "d", "c");
  }

  @Test
  void storesValuesAsSparkReadsThem() {
    Dataset<Everything> rows = dataset(EverythingSchema.encoder(), Everything.full());
    Row text =
        rows.select(
                Stream.of(
                        "money",
                        "uuid",
                        "status",
                        "instant",
                        "dateTime",
                        "duration",
                        "period",
                        "ss",
                        "shapes")
                    .map(name -> col(name).cast("string"))
                    .toArray(Column[]::new))
            .first();
    assertThat(text)
        .isEqualTo(
            row(
                "-19.99",
                "00000000-0000-0001-0000-000000000002",
                "PAID",
                "1969-12-31 23:59:59.999999",
                "2024-03-31 02:30:00.123456",
                "INTERVAL '-0 00:00:01.5' DAY TO SECOND",
                "INTERVAL '1-2' YEAR TO MONTH",
                "[1, -2, 3]",
                "[{{2.0}, null}, {null, true}]"));
  }

  @Test
  void roundTripsEveryTypeAtTheTop(@TempDir Path folder) {
    List<Everything> records = List.of(Everything.full(), Everything.empty());
    everyWay(
        () -> {
          Dataset<Everything> rows =
              spark()
                  .createDataset(records, EverythingSchema.encoder())
                  .map(
                      (MapFunction<Everything, Everything>) each -> each,
                      EverythingSchema.encoder());
          assertThat(rows.collectAsList()).usingRecursiveComparison().isEqualTo(records);
          assertThat(
                  throughParquet(rows, folder)
                      .as(EverythingSchema.encoder())
                      .map(
                          (MapFunction<Everything, Everything>) each -> each,
                          EverythingSchema.encoder())
                      .collectAsList())
              .usingRecursiveComparison()
              .isEqualTo(records);
        });
  }

  @Test
  void roundTripsEveryTypeInsideStructsAndLists(@TempDir Path folder) {
    Wrapped wrapped =
        new Wrapped(Everything.full(), Arrays.asList(Everything.empty(), null, Everything.full()));
    Encoder<Wrapped> encoder = TypeTableTest_WrappedSchema.encoder();
    everyWay(
        () ->
            assertThat(throughParquet(dataset(encoder, wrapped), folder).as(encoder).first())
                .usingRecursiveComparison()
                .isEqualTo(wrapped));
  }

  @Test
  @ClassicOnly("It reads Catalyst's rows.")
  void writesTheSameBytesAsSparkSoThatEqualStructsGroupTogether() {
    Encoder<Wrapped> encoder = TypeTableTest_WrappedSchema.encoder();
    Dataset<Wrapped> ours =
        dataset(encoder, new Wrapped(Everything.full(), List.of(Everything.empty())));
    Dataset<Row> sparks = spark().createDataFrame(ours.toDF().collectAsList(), ours.schema());
    assertThat(ours.queryExecution().executedPlan().executeCollect())
        .isEqualTo(sparks.queryExecution().executedPlan().executeCollect());
  }

  @Test
  void keepsOldDatesWhateverTheJava8Setting() {
    Old old =
        new Old(
            LocalDate.of(1000, 1, 1),
            Instant.parse("1000-01-01T00:00:00Z"),
            java.sql.Date.valueOf("1000-01-01"),
            java.sql.Timestamp.valueOf("1000-01-01 12:00:00"));
    for (boolean java8 : List.of(true, false)) {
      withConf(
          "spark.sql.datetime.java8API.enabled",
          java8,
          () -> {
            Dataset<Old> rows = dataset(TypeTableTest_OldSchema.encoder(), old);
            assertThat(rows.first()).isEqualTo(old);
            assertThat(rows.selectExpr("string(date)", "string(sqlDate)").first())
                .isEqualTo(row("1000-01-01", "1000-01-01"));
          });
    }
  }

  @Test
  void keepsMicrosecondsOfATime() {
    Old fine = new Old(null, Instant.parse("2020-01-01T00:00:00.123456789Z"), null, null);
    assertThat(dataset(TypeTableTest_OldSchema.encoder(), fine).first().instant())
        .isEqualTo("2020-01-01T00:00:00.123456Z");
  }

  @Test
  void namesColumnsByEachRecordsOwnDeclaration() {
    StructType schema = TypeTableTest_RenamedSchema.nested();
    assertThat(schema.fieldNames())
        .containsExactly(
            "order_id",
            "raw_url_path",
            "line2_name",
            "a.b `c` \"$L\" \\u0041 */ é\n",
            "inner_part");
    assertThat(((StructType) schema.apply("inner_part").dataType()).fieldNames())
        .containsExactly("Other", "alsoKept");
    Encoder<Renamed> encoder = TypeTableTest_RenamedSchema.encoder();
    Renamed renamed = new Renamed(1, "/", 2, "odd", new Inner(3, 4));
    everyWay(
        () ->
            assertThat(
                    dataset(encoder, renamed)
                        .map((MapFunction<Renamed, Renamed>) each -> each, encoder)
                        .first())
                .isEqualTo(renamed));
  }
}
