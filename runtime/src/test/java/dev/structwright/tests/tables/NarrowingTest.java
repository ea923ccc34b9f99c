package dev.structwright.tests.tables;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.read.CheckedReader;
import dev.structwright.record.RecordSchema;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.testing.Sparks;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NarrowingTest {
  @SparkSchema
  record Whole(int id, Integer value) {}

  @SparkSchema
  record Single(int id, Float value) {}

  @SparkSchema
  record Wide(int id, Double value) {}

  @SparkSchema
  record Money(int id, @Precision(value = 5, scale = 2) BigDecimal value) {}

  @SparkSchema
  record Truth(int id, Boolean value) {}

  @SparkSchema
  record Local(int id, LocalDateTime value) {}

  @SparkSchema
  record Moment(int id, Instant value) {}

  @SparkSchema
  record Day(int id, LocalDate value) {}

  @SparkSchema
  record Inside(int id, List<Map<Short, Byte>> value) {}

  @TempDir Path folder;

  /**
   * Asserts that the {@code good} values read as {@code shown}, and that each bad one is a reject.
   */
  private void assertNarrows(
      RecordSchema<?> schema, String type, List<String> good, String shown, String... bad) {
    List<String> all = Stream.concat(good.stream(), Stream.of(bad)).toList();
    String path = folder.resolve(UUID.randomUUID().toString()).toString();
    spark()
        .sql(
            IntStream.range(0, all.size())
                .mapToObj(i -> "(" + i + ", cast(" + all.get(i) + " as " + type + "))")
                .collect(Collectors.joining(", ", "values ", " as t(id, value)")))
        .coalesce(1)
        .write()
        .parquet(path);
    Dataset<Row> rows = spark().read().parquet(path);
    assertThat(refusalOf(() -> schema.read(spark()).from(rows)))
        .hasMessageContaining("allowNarrowing()");
    assertThat(refusalOf(() -> schema.read(spark()).parquet(path)))
        .hasMessageContaining("allowNarrowing()");
    CheckedReader<?> reader = schema.read(spark()).allowNarrowing().keepRejects();
    for (Checked<?> read : List.of(reader.from(rows), reader.parquet(path))) {
      assertThat(read.rows().selectExpr("string(value)").as(Encoders.STRING()).collectAsList())
          .as(type)
          .hasToString(shown);
      assertThat(read.rejects().collectAsList())
          .as(type)
          .hasSize(bad.length)
          .allSatisfy(
              reject ->
                  assertThat(reject.<String>getAs("reason"))
                      .contains("'" + reject.getAs("value") + "' would change"));
    }
  }

  @Test
  void takesEachNumberThatComesBackEqual() {
    assertNarrows(
        NarrowingTest_WholeSchema.schema(),
        "bigint",
        List.of("-2147483648", "null"),
        "[-2147483648, null]",
        "2147483648");
    assertNarrows(
        NarrowingTest_WholeSchema.schema(),
        "decimal(22,2)",
        List.of("7"),
        "[7]",
        "7.5",
        "18446744073709551616");
    assertNarrows(
        NarrowingTest_WholeSchema.schema(),
        "double",
        List.of("7", "'-0.0'"),
        "[7, 0]",
        "0.5",
        "'NaN'",
        "'Infinity'",
        "1e300");
    assertNarrows(
        NarrowingTest_SingleSchema.schema(),
        "double",
        List.of("0.5", "'NaN'"),
        "[0.5, NaN]",
        "0.1",
        "1e300");
    assertNarrows(
        NarrowingTest_WideSchema.schema(),
        "bigint",
        List.of("1152921504606846976"),
        "[" + 0x1p60 + "]",
        "9007199254740993",
        "9223372036854775807");
    assertNarrows(
        NarrowingTest_MoneySchema.schema(),
        "double",
        List.of("0.1", "999.99"),
        "[0.10, 999.99]",
        "0.001",
        "1000");
    assertNarrows(
        NarrowingTest_TruthSchema.schema(), "int", List.of("0", "1"), "[false, true]", "2", "-1");
    assertNarrows(
        NarrowingTest_InsideSchema.schema(),
        "array<map<int, int>>",
        List.of("array(map(1, 2))"),
        "[[{1 -> 2}]]",
        "array(map(1, 128))",
        "array(map(70000, 1))");
  }

  @Test
  void takesTimesInTheSessionsZone() {
    Sparks.withConf(
        "spark.sql.session.timeZone",
        "Europe/Berlin",
        () -> {
          // The clocks show 02:30 twice on 27 October, and never on 31 March.
          assertNarrows(
              NarrowingTest_LocalSchema.schema(),
              "timestamp",
              List.of("'2024-10-27T00:30:00Z'"),
              "[2024-10-27 02:30:00]",
              "'2024-10-27T01:30:00Z'");
          assertNarrows(
              NarrowingTest_MomentSchema.schema(),
              "timestamp_ntz",
              List.of("'2024-03-31 01:30:00'"),
              "[2024-03-31 01:30:00]",
              "'2024-03-31 02:30:00'");
          assertNarrows(
              NarrowingTest_DaySchema.schema(),
              "timestamp",
              List.of("'2024-01-30T23:00:00Z'"),
              "[2024-01-31]",
              "'2024-01-31T00:00:00Z'");
        });
  }

  @Test
  @ClassicOnly("On Connect, a later filter sees the checked value, and not the stored one.")
  void refusesOnlyAValueThatTheQueryUses() {
    String path = folder.resolve("rows").toString();
    spark()
        .range(3)
        .selectExpr("int(id) id", "if(id = 2, 1e10, id * 1L) value")
        .write()
        .parquet(path);
    Dataset<Whole> read =
        NarrowingTest_WholeSchema.read(spark()).allowNarrowing().from(spark().read().parquet(path));
    Sparks.everyWay(
        () -> {
          assertRefused("value", () -> read.where("id >= 0").collect())
              .hasMessageContaining("'1.0E10' would change as int");
          assertThat(read.where("value in (1, 5)").collectAsList())
              .containsExactly(new Whole(1, 1));
          assertThat(read.where("value <= 1").count()).isEqualTo(2);
          assertThat(read.select("id").count()).isEqualTo(3);
        });
  }

  @Test
  void neverTakesText() {
    assertThat(
            refusalOf(
                () ->
                    NarrowingTest_WholeSchema.read(spark())
                        .allowNarrowing()
                        .from(spark().sql("select 1 id, '1' value"))))
        .hasMessageContaining("value is string")
        .hasMessageNotContaining("allowNarrowing");
  }
}
