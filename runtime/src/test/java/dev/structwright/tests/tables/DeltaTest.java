package dev.structwright.tests.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.edit.Place;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class DeltaTest extends TableFormatContract {
  DeltaTest() {
    super("delta", "lake", "versionAsOf");
  }

  @Override
  void allowRenames(String table) {
    spark.sql("alter table " + table + " set tblproperties ('delta.columnMapping.mode' = 'name')");
  }

  @Override
  long presentVersion(String table) {
    return spark.sql("describe history " + table + " limit 1").first().<Long>getAs("version");
  }

  @Test
  void refusesASchemaThatForTableHasNotLoosened() {
    assertThatThrownBy(
            () -> spark.catalog().createTable("lake.strict", "delta", ORDERS.encode(), Map.of()))
        .hasMessageContaining("DELTA_NESTED_NOT_NULL_CONSTRAINT");
  }

  @Test
  void keepsTypesNullabilityAndMetadata() throws Exception {
    String table = create("scalars", SCALARS);
    append(table, SCALARS, List.of(EXTREMES));
    assertThat(spark.table(table).schema()).isEqualTo(SCALARS.encode());
    assertThat(SCALARS.read(spark).table(table).collectAsList()).containsExactly(EXTREMES);
  }

  /** Delta's builder is reached by reflection, because some Spark versions have no Delta. */
  private static Object call(Object target, String method, Class<?> type, Object argument)
      throws ReflectiveOperationException {
    return target.getClass().getMethod(method, type).invoke(target, argument);
  }

  @Test
  void mergesByTheColumnsAndConstantsOfLenses() throws Exception {
    String table = create("merged", ORDERS);
    Place oslo = new Place("Oslo", 150);
    Place rome = new Place("Rome", 118);
    append(
        table,
        ORDERS,
        List.of(
            order(1, "ann", oslo),
            order(2, "bob", rome),
            order(3, "cy", new Place("Oslo", 1)),
            order(4, "di", null)));
    Dataset<Row> changes =
        spark.range(1, 5).selectExpr("id", "concat('new', id) as cust").as("new");
    var order = TableFormatContract_OrderSchema.lens();
    Object merge =
        call(
            Class.forName("io.delta.tables.DeltaTable")
                .getMethod("forName", SparkSession.class, String.class)
                .invoke(null, spark, table),
            "as",
            String.class,
            "old");

    merge =
        merge
            .getClass()
            .getMethod("merge", Dataset.class, Column.class)
            .invoke(
                merge, changes, order.id().toColumn("old").equalTo(order.id().toColumn(changes)));
    merge = call(merge, "whenMatched", Column.class, order.shipTo().is(oslo));
    merge = call(merge, "update", Map.class, Map.of("cust", order.cust().toColumn("new")));
    merge =
        call(
            merge,
            "whenMatched",
            Column.class,
            order
                .shipTo()
                .city()
                .isIn("Rome", "Pisa")
                .or(order.cust().toColumn("old").equalTo(order.cust().lit("cy"))));
    merge =
        call(
            merge,
            "update",
            Map.class,
            Map.of(
                "shipTo", order.shipTo().lit(oslo), "cust", order.shipTo().city().toColumn("old")));
    merge.getClass().getMethod("execute").invoke(merge);

    assertThat(ORDERS.read(spark).table(table).collectAsList())
        .containsExactlyInAnyOrder(
            order(1, "new1", oslo),
            order(2, "Rome", oslo),
            order(3, "Oslo", oslo),
            order(4, "di", null));
  }
}
