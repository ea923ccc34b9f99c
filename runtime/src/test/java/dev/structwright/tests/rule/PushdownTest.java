package dev.structwright.tests.rule;

import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static dev.structwright.tests.rule.Scans.assertSameScan;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.upper;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.Edits;
import dev.structwright.reshape.Reshape;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A checked or edited query reads no more than the plain one. */
class PushdownTest {
  private static final String ADAPTIVE = "spark.sql.adaptive.enabled";

  @TempDir static Path folder;
  private static String path;

  @BeforeAll
  static void store() {
    spark().conf().set(ADAPTIVE, false);
    path = folder.resolve("sales").toString();
    Sales.nested(spark()).write().partitionBy("made_day").parquet(path);
  }

  @AfterAll
  static void restore() {
    spark().conf().unset(ADAPTIVE);
  }

  private static Dataset<Row> table() {
    return spark().read().parquet(path);
  }

  private static void assertSameColumns(Dataset<?> ours, String... columns) {
    assertSameScan(ours.selectExpr(columns), table().selectExpr(columns));
  }

  @Test
  void pushesFiltersIntoParquet() {
    Scans.assertFiltersReach(table());
    Scans.assertJoinsPrune(table(), folder);
    withConf("spark.sql.sources.useV1SourceList", "", () -> Scans.assertFiltersReach(table()));
  }

  @Test
  void pushesFiltersThroughFormerNamesDefaultsFallbacksAndNarrowing() {
    table().createOrReplaceTempView("sales");
    Scans.assertFiltersOfALaterVersionReach(spark(), "sales");
    spark().catalog().dropTempView("sales");
  }

  @Test
  void prunesNestedColumnsThroughFormerNamesAndDefaults() {
    Dataset<?> later = Sales_LaterNestedSchema.asNested(table());
    assertSameScan(
        later.select("buyer.base.zip", "items.qty"),
        table().select("customer.home.zip", "items.quantity"));
    assertThat(
            assertSameScan(
                later.where("buyer.base.zip = 5").select("id"),
                table().where("customer.home.zip = 5").select("id")))
        .isEqualTo(100);
  }

  @Test
  void readsNoMoreForJacksonsNames() {
    String filter = "id < 200 and customer.home.zip = 5";
    assertThat(
            assertSameScan(
                Sales_FromJsonSchema.asNested(table()).where(filter).select("customer.name"),
                table().where(filter).select("customer.name")))
        .isEqualTo(100);
  }

  @Test
  void pushesFiltersIntoADatabase() {
    String url = "jdbc:h2:" + folder.resolve("database");
    Sales.flat(spark())
        .coalesce(1)
        .write()
        .option("createTableColumnTypes", "status varchar(9), made_by varchar(9)")
        .jdbc(url, "sales", new Properties());
    Scans.assertFiltersReach(spark().read().jdbc(url, "sales", new Properties()));
  }

  @Test
  void pushesFiltersOnNestedFields() {
    Dataset<Sales.Loose> loose = Sales_LooseSchema.asNested(table());
    var name = Sales_LooseSchema.lens().customer().name();
    for (Dataset<?> ours :
        List.of(
            loose,
            Sales_StrictSchema.asNested(table()),
            Sales_LooseSchema.edit(loose).modify(name, old -> upper(old)).apply())) {
      for (String filter :
          List.of(
              "customer.home.zip = 5",
              "customer.home.zip < 9 and customer.home.city like 'c%'",
              "not (customer.home.zip > 5 or customer.work.zip in (1, 300))")) {
        assertThat(
                assertSameScan(ours.where(filter).select("id"), table().where(filter).select("id")))
            .isEqualTo(100);
      }
    }
  }

  @Test
  void prunesNestedColumns() {
    for (Dataset<?> ours :
        List.of(Sales_LooseSchema.asNested(table()), Sales_StrictSchema.asNested(table()))) {
      assertSameColumns(ours, "customer.home.city");
      assertSameColumns(ours, "customer.name", "customer.home.zip", "customer.work.city");
      assertSameColumns(ours, "items.sku");
      assertSameColumns(ours, "items.quantity", "items.from.zip");
      assertSameColumns(ours, "items[1].from.zip", "spares['k'].quantity");
      assertSameScan(
          ours.selectExpr("explode(items) as item").select("item.quantity"),
          table().selectExpr("explode(items) as item").select("item.quantity"));
      assertSameScan(
          ours.groupBy("customer.home.city").sum("customer.work.zip"),
          table().groupBy("customer.home.city").sum("customer.work.zip"));
    }
    Dataset<Row> slots =
        Sales_SlotsSchema.asFlat(table().select("id", "items").as(Sales_SlotsSchema.encoder()));
    assertSameScan(slots.select("items_1_quantity"), table().selectExpr("items[1].quantity"));
    withConf(
        "spark.sql.sources.useV1SourceList",
        "",
        () ->
            assertSameColumns(
                Sales_StrictSchema.asNested(table()), "items.quantity", "customer.home.zip"));
  }

  @Test
  void prunesInsideEdits() {
    Dataset<Row> edited =
        Edits.of(table())
            .modify("customer.home.zip", zip -> zip.plus(1))
            .modify("customer.work.city", city -> upper(city))
            .modify("items[].from.zip", zip -> zip.plus(1))
            .modify("spares{}.sku", sku -> upper(sku))
            .apply();
    assertSameColumns(edited, "customer.home.city", "customer.work.zip");
    assertSameColumns(edited, "items.sku", "items.from.city", "spares['k'].quantity");
    assertSameColumns(
        Edits.of(table()).withField("items[0].sku", lit("x")).apply(), "items.quantity");
    everyWay(
        () ->
            assertSameScan(
                edited.selectExpr(
                    "customer.home.zip", "customer.work.city", "items.from.zip", "spares['k'].sku"),
                table()
                    .selectExpr(
                        "customer.home.zip + 1",
                        "upper(customer.work.city)",
                        "transform(items.from.zip, zip -> zip + 1)",
                        "upper(spares['k'].sku)")));
  }

  @Test
  void prunesAnArrayThatIsCheckedAndThenEdited() {
    Dataset<Sales.Loose> edited =
        Sales_LooseSchema.lens()
            .items()
            .each()
            .quantity()
            .modify(Sales_LooseSchema.asNested(table()), n -> n.plus(1));
    assertSameColumns(edited, "items.sku");
    assertSameScan(
        edited.select("items.quantity"),
        table().selectExpr("transform(items.quantity, n -> n + 1)"));
  }

  @Test
  void passesAFenceAndAJoin() {
    Dataset<Row> earlier = table().where("small >= 0");
    assertSameScan(
        Sales_LooseSchema.asNested(earlier)
            .where("id = 5")
            .select("items.quantity", "customer.home.zip"),
        earlier.where("id = 5").select("items.quantity", "customer.home.zip"));
    Dataset<Row> other = table().selectExpr("id as key", "status");
    assertThat(
            assertSameScan(
                other.join(
                    Sales_LooseSchema.asNested(table()).where("id = 5").select("id"),
                    expr("id = key")),
                other.join(table().where("id = 5").select("id"), expr("id = key"))))
        .isEqualTo(100);
  }

  @Test
  void keepsAnEnumsCheckOnAJoinKey() {
    Dataset<Sales.Sale> written =
        Sales_SaleSchema.lens().status().set(Sales_SaleSchema.asNested(table()), col("made.by"));
    assertRefused(
        "status",
        () -> written.join(json("status string", "{'status':'u1'}"), "status").collectAsList());
  }

  @Test
  void prunesAfterAnExplodeInANullableStruct() {
    Dataset<Row> orders =
        throughParquet(table().selectExpr("struct(id, status, items) as o"), folder);
    assertSameScan(
        Reshape.explode(orders, "o.items").select("o.id", "o.items.sku"),
        orders.selectExpr("o.id", "explode(o.items) as item").select("id", "item.sku"));
  }

  @Test
  void joinsBucketedTablesWithoutAShuffle() {
    Sales.flat(spark())
        .coalesce(1)
        .write()
        .bucketBy(2, "id")
        .option("path", folder.resolve("buckets").toString())
        .saveAsTable("buckets");
    withConf(
        "spark.sql.autoBroadcastJoinThreshold",
        -1,
        () -> {
          Dataset<Row> joined =
              Sales_SaleSchema.asNested(spark().table("buckets"))
                  .join(Sales_SaleSchema.asNested(spark().table("buckets")), "id");
          assertThat(joined.collectAsList()).hasSize(400);
          assertThat(joined.queryExecution().executedPlan().toString())
              .contains("SortMergeJoin")
              .doesNotContain("Exchange");
        });
    spark().sql("drop table buckets");
  }
}
