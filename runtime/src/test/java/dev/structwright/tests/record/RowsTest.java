package dev.structwright.tests.record;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.SchemaException;
import dev.structwright.annotations.Fallback;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.record.RecordSchema;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.tests.record.Shop.Item;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;

/** {@code toRow}, {@code fromRow} and {@code lit}, with the encoder as the judge. */
class RowsTest {
  enum Level {
    LOW,
    @Fallback
    OTHER
  }

  record Part(long x, @Formerly("old") String name, @WhenMissing("[7]") List<Integer> sizes) {}

  @SparkSchema
  record Whole(
      Part first,
      List<Part> parts,
      Map<Level, Part> byLevel,
      @WhenMissing("1.5") @Precision(value = 4, scale = 2) BigDecimal rate) {}

  @SparkSchema
  record Wide(
      long a, double b, @Precision(value = 12, scale = 2) BigDecimal c, LocalDateTime d, int e) {}

  @SparkSchema
  record Fussy(
      @Required String text,
      Shop.Status status,
      UUID id,
      LocalDate day,
      Map<BigDecimal, Integer> prices) {}

  private static final RecordSchema<Everything> EVERYTHING = EverythingSchema.schema();
  private static final RecordSchema<Whole> WHOLE = RowsTest_WholeSchema.schema();
  private static final RecordSchema<Fussy> FUSSY = RowsTest_FussySchema.schema();
  private static final String JAVA_TIME = "spark.sql.datetime.java8API.enabled";

  @Test
  void everyTypeBecomesTheRowThatSparkCollectsAndComesBack() {
    List<Everything> records = List.of(Everything.full(), Everything.empty());
    for (boolean javaTime : new boolean[] {false, true}) {
      withConf(
          JAVA_TIME,
          javaTime,
          () -> {
            List<Row> collected =
                spark().createDataset(records, EVERYTHING.encoder()).toDF().collectAsList();
            List<Row> made = records.stream().map(EVERYTHING::toRow).toList();

            assertThat(made).isEqualTo(collected);
            assertThat(made.get(0).schema()).isEqualTo(EVERYTHING.nested());
            assertThat(collected.stream().map(EVERYTHING::fromRow).toList())
                .usingRecursiveComparison()
                .isEqualTo(records);
            assertThat(spark().createDataFrame(made, EVERYTHING.nested()).collectAsList())
                .isEqualTo(collected);
          });
    }
  }

  @Test
  void aRecordIsAConstant() {
    Dataset<Row> rows =
        spark()
            .range(1)
            .select(EVERYTHING.lit(Everything.full()).as("full"), EVERYTHING.lit(null).as("none"));
    Row row = rows.first();

    assertThat(rows.schema().apply("full").dataType()).isEqualTo(EVERYTHING.nested());
    assertThat(EVERYTHING.fromRow(row.getStruct(0)))
        .usingRecursiveComparison()
        .isEqualTo(Everything.full());
    assertThat(row.isNullAt(1)).isTrue();
    assertRefused("text", () -> FUSSY.lit(new Fussy(null, null, null, null, null)));
  }

  @Test
  void bindsByNameAtEveryDepthWithFormerNamesDefaultsAndFallbacks() {
    String part = "named_struct('extra', 0, 'old', 'n', 'X', 1)";
    Dataset<Row> rows =
        spark()
            .sql(
                "select map('NEW', %1$s) as byLevel, array(%1$s, null) as PARTS, 0 as more, %1$s as first"
                    .formatted(part));
    Part bound = new Part(1, "n", List.of(7));

    assertThat(WHOLE.fromRow(rows.first()))
        .isEqualTo(
            new Whole(
                bound,
                Arrays.asList(bound, null),
                Map.of(Level.OTHER, bound),
                new BigDecimal("1.50")));
  }

  @Test
  void widensWhereNothingIsLost() {
    Row row =
        spark().sql("select 1Y as a, 1.5F as b, 7 as c, date'1500-01-02' as d, 12BD as e").first();

    assertThat(RowsTest_WideSchema.schema().fromRow(row))
        .isEqualTo(
            new Wide(1, 1.5, new BigDecimal("7.00"), LocalDateTime.of(1500, 1, 2, 0, 0), 12));
  }

  @Test
  void takesARowWithoutASchemaByPositionAndInJavasCollections() {
    Row named = spark().sql("select 'n' as name, 2 as x").first();
    Row row =
        RowFactory.create(
            named,
            new Row[] {RowFactory.create(1, "a", new int[] {3})},
            Map.of("LOW", RowFactory.create(1L, null, null)),
            scala.math.BigDecimal.valueOf(2.0));

    assertThat(WHOLE.fromRow(row))
        .isEqualTo(
            new Whole(
                new Part(2, "n", List.of(7)),
                List.of(new Part(1, "a", List.of(3))),
                Map.of(Level.LOW, new Part(1, null, List.of(7))),
                new BigDecimal("2.00")));
    RecordSchema<Item> item = Shop_ItemSchema.schema();
    assertRefused("", () -> item.fromRow(RowFactory.create("a", 1)))
        .hasMessageContaining("2 values for the 3 fields");
    assertRefused("qty", () -> item.fromRow(RowFactory.create("a", 1L, 1.0)))
        .hasMessageContaining("java.lang.Long, which does not safely convert to int");
    assertRefused("qty", () -> item.fromRow(RowFactory.create("a", null, 1.0)));
  }

  @Test
  void refusesColumnsThatDoNotFitInOneMessage() {
    Row row = spark().sql("select named_struct('x', 1.5D, 'name', '') as first, 1 as part").first();

    assertRefused("first.x", () -> WHOLE.fromRow(row))
        .isInstanceOf(SchemaException.class)
        .hasMessageContainingAll(
            "first.x is double", "parts is missing. Did you mean part?", "byLevel is missing");
  }

  @Test
  void bindsTheRowsOfTwoResultsThatHaveEqualSchemas() {
    for (int qty = 1; qty <= 2; qty++) {
      Row row = spark().sql("select 1.5D price, " + qty + " qty, 'a' sku").first();
      assertThat(Shop_ItemSchema.schema().fromRow(row)).isEqualTo(new Shop.Item("a", qty, 1.5));
    }
  }

  @Test
  void refusesAStoredValueInTheEncodersWords() {
    Dataset<Row> rows =
        spark()
            .sql(
                """
        select *, date'2020-01-01' as day, map(1BD, 1) as prices
        from values (0, null, 'NEW', null), (1, '', 'LOST', null), (2, '', 'NEW', '1-2') as t(n, text, status, id)""");

    for (Row row : rows.collectAsList()) {
      assertThat(refusalOf(() -> FUSSY.fromRow(row)))
          .hasMessage(
              refusalOf(() -> rows.where("n = " + row.getInt(0)).as(FUSSY.encoder()).first())
                  .getMessage());
    }
    Row twice =
        RowFactory.create(
            null,
            null,
            Map.of("A", RowFactory.create(1, "", null), "B", RowFactory.create(1, "", null)),
            null);
    assertRefused("byLevel{key}", () -> WHOLE.fromRow(twice)).hasMessageContaining("would be lost");
  }

  @Test
  void refusesARecordInTheEncodersWords() {
    for (Fussy bad :
        List.of(
            new Fussy(null, null, null, null, null),
            new Fussy("\uD800", null, null, null, null),
            new Fussy("", null, null, LocalDate.MAX, null),
            new Fussy("", null, null, null, Map.of(new BigDecimal("1E-30"), 1)),
            new Fussy(
                "",
                null,
                null,
                null,
                Map.of(new BigDecimal("1.0"), 1, new BigDecimal("1.00"), 2)))) {
      assertThat(refusalOf(() -> FUSSY.toRow(bad)))
          .hasMessage(
              refusalOf(() -> spark().createDataset(List.of(bad), FUSSY.encoder()).count())
                  .getMessage());
    }
  }

  @Test
  @ClassicOnly("The Connect client's rows have java.sql's classes, whatever the session says.")
  void refusesADayThatTheOldCalendarLacks() {
    Fussy skipped = new Fussy("", null, null, LocalDate.of(1582, 10, 10), null);

    assertRefused("day", () -> FUSSY.toRow(skipped)).hasMessageContaining(JAVA_TIME);
    withConf(
        JAVA_TIME, true, () -> assertThat(FUSSY.fromRow(FUSSY.toRow(skipped))).isEqualTo(skipped));
  }
}
