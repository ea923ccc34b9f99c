package dev.structwright.tests.change;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Fallback;
import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.read.RecordReader;
import dev.structwright.record.RecordSchema;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.testing.Sparks;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangedRecordsTest {
  enum Status {
    OPEN,
    PAID,
    @Fallback
    UNKNOWN
  }

  @SparkSchema(nonNull = true)
  record Order(
      long id,
      @Formerly({"cust", "client"}) String customer,
      @WhenMissing("3") int retries,
      @Nullable Status status) {}

  record Item(@Formerly("code") String sku, @WhenMissing("1") long qty, Status status) {}

  @SparkSchema(nonNull = true)
  record Deep(
      @Nullable Item first,
      List<Item> items,
      Map<String, Item> spares,
      Map<Status, Integer> counts) {}

  record Address(@Formerly("town") String city, @WhenMissing("NZ") String country) {}

  @SparkSchema(nonNull = true)
  record Flat(
      long id,
      @Formerly("addr") @Flatten(separator = "_") @Nullable Address home,
      @WhenMissing("{\"city\": \"nowhere\"}") @Flatten(separator = "_") Address work,
      @Formerly("labels") @WhenMissing("[]") @Flatten(separator = "_", times = 2)
          List<@Nullable String> tags) {}

  @SparkSchema
  record Kinds(
      long id,
      @WhenMissing("true") boolean on,
      @WhenMissing("-0.5") double ratio,
      @WhenMissing("12.50") @Precision(value = 9, scale = 2) BigDecimal price,
      @WhenMissing("\"; /* \\u0041 $L") String text,
      @WhenMissing("2024-02-29") LocalDate day,
      @WhenMissing("2024-01-31T10:00:00+01:00") Instant at,
      @WhenMissing("2024-01-31T10:00:00.000001") LocalDateTime local,
      @WhenMissing("PT1H") Duration span,
      @WhenMissing("P1Y2M") Period months,
      @WhenMissing("PAID") Status status,
      @WhenMissing("{\"a\": [1, null], \"b\": []}") Map<String, List<Integer>> map) {}

  @SparkSchema(nonNull = true)
  record Holder(long id, @Formerly("old") @WhenMissing("{\"city\": \"nowhere\"}") Address place) {}

  record Count(@WhenMissing("0") int n) {}

  record Spot(@Required String city, int zip) {}

  @SparkSchema(nonNull = true)
  record Counts(@Flatten(separator = "_", times = 2) List<Count> counts) {}

  @SparkSchema
  record Filled(
      int id,
      @WhenMissing("{\"city\": \"Oslo\", \"zip\": 7}") Spot spot,
      @WhenMissing("[]") List<String> tags,
      @Formerly("num_tries") @WhenMissing("0") int retries) {}

  @SparkSchema
  record Spread(int id, @Flatten(separator = "_") Address home) {}

  private static final RecordSchema<Order> ORDERS = ChangedRecordsTest_OrderSchema.schema();
  private static final RecordSchema<Flat> FLAT = ChangedRecordsTest_FlatSchema.schema();
  private static final Address NOWHERE = new Address("nowhere", "NZ");

  @TempDir Path folder;

  private WaysIn ways() {
    return new WaysIn(folder);
  }

  @Test
  void readsAFormerNameAndFillsAnAbsentColumn() {
    ways()
        .assertAllGive(
            ORDERS,
            "values (1, 'ann', 'OPEN'), (2, 'bob', 'LOST'), (3, 'cy', null) as t(id, CLIENT, status)",
            new Order(1, "ann", 3, Status.OPEN),
            new Order(2, "bob", 3, Status.UNKNOWN),
            new Order(3, "cy", 3, null));
  }

  @Test
  void takesTheFirstNameThatIsNotNull() {
    Dataset<Row> rows =
        ways()
            .assertAllGive(
                ORDERS,
                "values (1, 'c', 'b', 'a', 0, 'PAID'), (2, 'c', 'b', null, null, 'PAID'), (3, 'c', null, null, 7, 'X') as t(id, client, cust, customer, retries, status)",
                new Order(1, "a", 0, Status.PAID),
                new Order(2, "b", 3, Status.PAID),
                new Order(3, "c", 7, Status.UNKNOWN));
    String path = ways().save(rows, "parquet");
    Map<String, List<Long>> filters =
        Map.of(
            "customer = 'b'",
            List.of(2L),
            "customer != 'b'",
            List.of(1L, 3L),
            "retries = 3",
            List.of(2L),
            "not retries in (3, 7)",
            List.of(1L),
            "retries > 2L and status <=> 'PAID'",
            List.of(2L),
            "status = 'UNKNOWN'",
            List.of(3L),
            "status = 'X' or retries is null",
            List.of(),
            "status like 'UN%'",
            List.of(3L));
    filters.forEach(
        (filter, ids) -> {
          Runnable check =
              () -> {
                for (Dataset<Order> read :
                    List.of(ORDERS.asNested(rows), ORDERS.read(spark()).parquet(path))) {
                  assertThat(read.where(filter).collectAsList())
                      .as(filter)
                      .extracting(Order::id)
                      .isEqualTo(ids);
                }
              };
          check.run();
          Sparks.withoutTheRule(check);
        });
  }

  @Test
  @ClassicOnly("On Connect, a later filter sees the checked value, and not the stored one.")
  void refusesANullUnderEveryNameOnlyWhereItIsUsed() {
    Dataset<Row> rows =
        ways()
            .stored(
                "values (1, string(null), string(null), 'OPEN'), (2, null, 'b', 'OPEN') as t(id, customer, cust, status)");
    assertRefused("customer", () -> ORDERS.asNested(rows).collect());
    assertRefused("customer", () -> rows.as(ORDERS.encoder()).collect());
    assertRefused("customer", () -> ORDERS.read(spark()).csv(ways().save(rows, "csv")).collect());
    assertThat(ORDERS.asNested(rows).where("customer = 'b'").count()).isEqualTo(1);
    assertThat(ORDERS.asNested(rows).where("customer is null").select("id").collectAsList())
        .containsExactly(RowFactory.create(1L));
  }

  @Test
  void writesOnlyThePresentNames() {
    assertThat(ORDERS.encode().toDDL())
        .isEqualTo(
            "id BIGINT NOT NULL,customer STRING NOT NULL,retries INT NOT NULL,status STRING");
  }

  @Test
  void holdsInsideStructsArraysAndMaps() {
    String old = "named_struct('code', 'a', 'qty', int(null), 'status', 'NEW')";
    Item item = new Item("a", 1, Status.UNKNOWN);
    ways()
        .assertAllGive(
            ChangedRecordsTest_DeepSchema.schema(),
            "select if(id = 0, "
                + old
                + ", null) first, array("
                + old
                + ") items, map('k', "
                + old
                + ") spares, map('NEW', 1, 'PAID', 2) counts from range(2)",
            new Deep(
                item, List.of(item), Map.of("k", item), Map.of(Status.UNKNOWN, 1, Status.PAID, 2)),
            new Deep(
                null, List.of(item), Map.of("k", item), Map.of(Status.UNKNOWN, 1, Status.PAID, 2)));
  }

  @Test
  void refusesTwoKeysThatFallBackToOne() {
    RecordSchema<Deep> deep = ChangedRecordsTest_DeepSchema.schema();
    Dataset<Row> rows =
        spark()
            .createDataset(List.of(new Deep(null, List.of(), Map.of(), Map.of())), deep.encoder())
            .withColumn("counts", functions.expr("map('A', 1, 'B', 2)"));
    assertRefused("counts{key}", () -> deep.selectNested(rows).collect())
        .hasMessageContaining("'UNKNOWN'");
    assertThat(refusalOf(() -> rows.as(deep.encoder()).collect()).path()).startsWith("counts");
    assertThat(deep.read(spark()).keepRejects().parseJson(rows.toJSON(), "value").rejects().count())
        .isEqualTo(1);
  }

  @Test
  void holdsUnderFlatten() {
    ways()
        .assertAllGive(
            FLAT,
            "values (1, 'Oslo', null, 'x', null), (2, null, 'Rome', null, null), (3, null, null, null, 'y') as t(id, addr_town, home_city, labels_0, tags_1)"
                .replace("values", "select *, string(null) labels_1 from values"),
            new Flat(1, new Address("Oslo", "NZ"), NOWHERE, List.of("x")),
            new Flat(2, new Address("Rome", "NZ"), NOWHERE, List.of()),
            new Flat(3, null, NOWHERE, Arrays.asList(null, "y")));
  }

  @Test
  void readsAStructThatHasSinceBeenFlattened() {
    ways()
        .assertAllGive(
            FLAT,
            "values (1, named_struct('town', 'Oslo'), null, 'Bern'), (2, null, 'Rome', null), (3, null, null, null) as t(id, addr, home_city, work_town)",
            new Flat(1, new Address("Oslo", "NZ"), new Address("Bern", "NZ"), List.of()),
            new Flat(2, new Address("Rome", "NZ"), NOWHERE, List.of()),
            new Flat(3, null, NOWHERE, List.of()));
  }

  @Test
  void readsATableThatHoldsAValueBothInOnePieceAndFlat() {
    RecordSchema<Spread> schema = ChangedRecordsTest_SpreadSchema.schema();
    Spread[] all = {
      new Spread(1, new Address("Oslo", "NZ")),
      new Spread(2, new Address("Rome", "NZ")),
      new Spread(3, null)
    };
    Dataset<Row> rows =
        ways()
            .assertAllGive(
                schema,
                "select *, string(null) home_country from values (1, named_struct('city', 'Oslo'), null), (2, null, 'Rome'), (3, null, null) as t(id, home, home_city)",
                all);
    assertThat(schema.asNested(rows.drop("home_country")).collectAsList()).containsExactly(all);
    assertThat(
            schema
                .asNested(rows.withColumn("home", functions.expr("named_struct('city', 1)")))
                .collectAsList())
        .extracting(Spread::home)
        .containsExactly(null, all[1].home(), null);
  }

  @Test
  void makesNoItemOfAnEmptySlot() {
    ways()
        .assertAllGive(
            ChangedRecordsTest_CountsSchema.schema(),
            "select 5 counts_0_n, int(null) counts_1_n",
            new Counts(List.of(new Count(5))));
  }

  @Test
  @ClassicOnly("On Connect, a later filter sees the checked value, and not the stored one.")
  void filtersInsideAValueThatHasADefaultAsOnTheStoredOne() {
    Dataset<Row> rows =
        ways()
            .stored(
                "values (1, named_struct('city', string(null), 'zip', int(null)), array('a')), (2, named_struct('city', 'Rome', 'zip', 5), null) as t(id, spot, tags)");
    Sparks.ansiOnAndOff(
        () ->
            Map.of(
                    "spot.zip + 1 < 2",
                    List.of(),
                    "upper(spot.city) = 'ROME'",
                    List.of(2),
                    "size(tags) > 0 and tags[0] = 'a'",
                    List.of(1))
                .forEach(
                    (filter, ids) ->
                        assertThat(
                                ChangedRecordsTest_FilledSchema.asNested(rows)
                                    .where(filter)
                                    .select("id")
                                    .as(Encoders.INT())
                                    .collectAsList())
                            .as(filter)
                            .isEqualTo(ids)));
  }

  @Test
  @ClassicOnly("Only the file readers, which Connect lacks, look for misspelt columns.")
  void takesNoDefaultWhereAFormerNameLooksMisspelled() {
    Dataset<Row> rows = spark().sql("select 1 id, 7 numTries");
    RecordReader<Filled> reader = ChangedRecordsTest_FilledSchema.read(spark());
    assertRefused("retries", () -> reader.csv(ways().save(rows, "csv")));
    assertRefused("retries", () -> reader.json(ways().save(rows, "json")).collect());
    assertRefused("retries", () -> reader.parquet(ways().save(rows, "parquet")));
  }

  @Test
  void picksFieldsOfAStructThatHasADefault() {
    RecordSchema<Holder> schema = ChangedRecordsTest_HolderSchema.schema();
    Dataset<Row> rows =
        ways()
            .assertAllGive(
                schema,
                "values (1, named_struct('country', 'NO', 'city', 'Oslo'), null), (2, null, named_struct('town', 'Rome')), (3, null, null) as t(id, place, old)",
                new Holder(1, new Address("Oslo", "NO")),
                new Holder(2, new Address("Rome", "NZ")),
                new Holder(3, NOWHERE));
    Sparks.everyWay(
        () ->
            assertThat(
                    schema
                        .asNested(rows)
                        .where("place.country = 'NZ'")
                        .select("place.city")
                        .as(Encoders.STRING())
                        .collectAsList())
                .containsExactly("Rome", "nowhere"));
  }

  @Test
  void givesADefaultOfEachKind() {
    ways()
        .assertAllGive(
            ChangedRecordsTest_KindsSchema.schema(),
            "select 1 id",
            new Kinds(
                1,
                true,
                -0.5,
                new BigDecimal("12.50"),
                "\"; /* \\u0041 $L",
                LocalDate.of(2024, 2, 29),
                Instant.parse("2024-01-31T09:00:00Z"),
                LocalDateTime.of(2024, 1, 31, 10, 0, 0, 1000),
                Duration.ofHours(1),
                Period.of(1, 2, 0),
                Status.PAID,
                Map.of("a", Arrays.asList(1, null), "b", List.of())));
  }

  @Test
  void takesFormerNamesAndDefaultsFromFolders() {
    for (String format :
        Sparks.isConnect() ? List.of("parquet") : List.of("csv", "json", "parquet")) {
      String path = folder.resolve(format).toString();
      spark()
          .sql(
              "values (1, 'ann', null, 'OPEN'), (2, 'bob', 5, 'X') as t(id, cust, retries, status)")
          .write()
          .format(format)
          .option("header", true)
          .partitionBy("cust", "retries", "status")
          .save(path);
      RecordReader<Order> reader = ORDERS.read(spark());
      Dataset<Order> read =
          format.equals("csv")
              ? reader.csv(path)
              : format.equals("json") ? reader.json(path) : reader.parquet(path);
      assertThat(read.where("retries = 3 and customer = 'ann'").collectAsList())
          .containsExactly(new Order(1, "ann", 3, Status.OPEN));
      assertThat(read.where("status = 'UNKNOWN'").collectAsList())
          .containsExactly(new Order(2, "bob", 5, Status.UNKNOWN));
    }
  }

  @Test
  @ClassicOnly("Only the file readers, which Connect lacks, look for misspelt columns.")
  void takesNoDefaultForAColumnThatLooksMisspelled() {
    Dataset<Row> rows = spark().sql("select 1 id, 'a' customer, 2 re_tries, 'OPEN' status");
    RecordReader<Order> reader = ORDERS.read(spark());
    assertRefused("retries", () -> reader.csv(ways().save(rows, "csv")));
    assertRefused("retries", () -> reader.json(ways().save(rows, "json")).collect());
    assertRefused("retries", () -> reader.parquet(ways().save(rows, "parquet")))
        .hasMessageContaining("@Formerly");
  }

  @Test
  void writesThroughALensToRowsThatHaveTheOldColumns() {
    Dataset<Order> old =
        ways().stored("select 1 id, 'ann' cust, 'OPEN' status, 0 extra").as(ORDERS.encoder());
    Dataset<Order> edited =
        ORDERS
            .edit(old)
            .modify(ChangedRecordsTest_OrderSchema.lens().customer(), functions::upper)
            .modify(ChangedRecordsTest_OrderSchema.lens().retries(), n -> n.plus(1))
            .apply();
    assertThat(edited.collectAsList()).containsExactly(new Order(1, "ANN", 4, Status.OPEN));
    assertThat(edited.columns()).containsExactly("id", "customer", "retries", "status", "extra");
  }
}
