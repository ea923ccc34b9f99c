package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.bind;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.SchemaException;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.tests.record.Shop.Item;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BindingTest {
  record Point(long x, long y) {}

  @SparkSchema
  record Route(Point start, List<List<Point>> legs, Map<Point, Point> detours, String user) {}

  @SparkSchema
  record Wide(long a, double b, @Precision(value = 12, scale = 2) BigDecimal c, LocalDateTime d) {}

  private static final Encoder<Route> ROUTE = BindingTest_RouteSchema.encoder();

  @Test
  void bindsByNameAtEveryDepthAndIgnoresExtraColumns() {
    String point = "named_struct('extra', 0, 'Y', 2, 'x', 1)";
    Point expected = new Point(1, 2);
    everyWay(
        () -> {
          Dataset<Row> rows =
              spark()
                  .range(1)
                  .selectExpr(
                      "'me' as USER",
                      "map(" + point + ", " + point + ") as detours",
                      "id",
                      "array(array(" + point + ", null), null) as legs",
                      point + " as start");
          Route route =
              new Route(
                  expected,
                  Arrays.asList(Arrays.asList(expected, null), null),
                  Map.of(expected, expected),
                  "me");
          assertThat(rows.as(ROUTE).first()).isEqualTo(route);
          assertThat(rows.as(ROUTE).map((MapFunction<Route, Route>) each -> each, ROUTE).first())
              .isEqualTo(route);
          assertThat(BindingTest_RouteSchema.asNested(rows).first()).isEqualTo(route);
          assertThat(BindingTest_RouteSchema.selectNested(rows).schema())
              .isEqualTo(BindingTest_RouteSchema.nested());
          assertThat(BindingTest_RouteSchema.asFlat(rows.as(ROUTE)).schema())
              .isEqualTo(BindingTest_RouteSchema.encode());
        });
  }

  @Test
  void givesTheRecordsMetadataAndNotTheInputs() {
    Dataset<Row> commented =
        frame("sku string not null comment 'theirs', qty int not null, price double not null");
    assertThat(Shop_ItemSchema.asNested(commented).schema()).isEqualTo(Shop_ItemSchema.nested());
  }

  @Test
  void widensWhereNothingIsLost() {
    Dataset<Row> rows = spark().sql("select 1Y as a, 1.5F as b, 7 as c, date'2020-01-02' as d");
    assertThat(rows.as(BindingTest_WideSchema.encoder()).first())
        .isEqualTo(new Wide(1, 1.5, new BigDecimal("7.00"), LocalDateTime.of(2020, 1, 2, 0, 0)));
  }

  @Test
  void refusesEveryMissingColumnAndLossyTypeInOneMessage() {
    Dataset<Row> rows =
        frame("start struct<x: double, why: long>, legs array<array<struct<x: long>>>, detour int");
    List<ThrowingCallable> uses =
        List.of(() -> bind(rows.as(ROUTE)), () -> BindingTest_RouteSchema.asNested(rows));
    for (ThrowingCallable use : uses) {
      assertRefused("start.x", use)
          .isInstanceOf(SchemaException.class)
          .hasMessageContainingAll(
              "start.x is double",
              "start.y is missing",
              "legs.y is missing",
              "detours is missing",
              "user is missing");
    }
    assertThat(refusalOf(uses.get(1))).hasMessageContaining("Did you mean detour?");
  }

  @Test
  void refusesARowThatHasNoneOfTheColumns() {
    assertRefused("sku", () -> bind(spark().range(1).as(Shop_ItemSchema.encoder())))
        .hasMessageContaining("price is missing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a|double",
        "a|string",
        "b|bigint",
        "b|decimal(5,2)",
        "c|decimal(12,3)",
        "c|bigint",
        "d|timestamp"
      })
  void refusesALossyType(String column, String type) {
    Dataset<Row> rows =
        frame(BindingTest_WideSchema.nested()).withColumn(column, lit(null).cast(type));
    assertRefused(column, () -> bind(rows.as(BindingTest_WideSchema.encoder())))
        .hasMessageContaining(type);
  }

  @Test
  void followsTheSessionsCaseSensitivity() {
    withConf(
        "spark.sql.caseSensitive",
        true,
        () -> {
          Dataset<Row> both = spark().sql("select 'x' as SKU, 'a' as sku, 1 as qty, 2D as price");
          assertThat(both.as(Shop_ItemSchema.encoder()).first()).isEqualTo(new Item("a", 1, 2));
          assertRefused("sku", () -> bind(both.drop("sku").as(Shop_ItemSchema.encoder())));
          assertRefused("sku", () -> Shop_ItemSchema.asNested(both.drop("sku")));
        });
  }

  @Test
  void refusesAnAmbiguousColumn() {
    Dataset<Row> both = spark().sql("select 'x' as SKU, 'a' as sku, 1 as qty, 2D as price");
    assertRefused("sku", () -> Shop_ItemSchema.asNested(both)).hasMessageContaining("ambiguous");
  }
}
