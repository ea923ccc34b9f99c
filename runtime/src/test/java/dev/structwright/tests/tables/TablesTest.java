package dev.structwright.tests.tables;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.tables.Shop.ORDERS;
import static dev.structwright.tests.tables.Shop.order;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.SchemaException;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.read.CheckedReader;
import dev.structwright.testing.Sparks;
import dev.structwright.tests.tables.Shop.Order;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
  private static final String ROWS =
      "select id, customer, status, array(named_struct('qty', qty, 'sku', 'a')) items, timestamp'2024-01-31 10:00:00.000001' at from values"
          + " (1, 'José', 'OPEN', 2), (2, null, 'OPEN', 2), (3, 'x', 'LOST', 2), (4, 'x', 'OPEN', null), (-5, 'x', 'OPEN', 2) as t(id, customer, status, qty)";

  @TempDir static Path folder;

  @BeforeAll
  static void create() {
    spark()
        .sql(ROWS)
        .coalesce(1)
        .write()
        .option("path", folder.resolve("orders").toString())
        .saveAsTable("orders");
  }

  @AfterAll
  static void drop() {
    spark().sql("drop table orders");
  }

  @Test
  void listsEveryMisfitWithTheOptionThatSettlesIt() {
    assertThat(
            refusalOf(
                () ->
                    ORDERS
                        .read(spark())
                        .from(
                            spark()
                                .table("orders")
                                .drop("customer")
                                .withColumn("id", functions.expr("double(id)")))))
        .isInstanceOf(SchemaException.class)
        .hasMessageContaining(
            "id is double, which does not safely convert to bigint. allowNarrowing()")
        .hasMessageContaining("customer is missing. Give it @WhenMissing")
        .hasMessageContaining("note is missing. allowMissingColumns()");
  }

  @Test
  void checksWhatAQueryUses() {
    Dataset<Order> orders = ORDERS.read(spark()).allowMissingColumns().table("orders");
    assertThat(orders.schema()).isEqualTo(ORDERS.nested());
    assertThat(orders.where("id = 1").collectAsList()).containsExactly(order(1));
    assertRefused("customer", () -> orders.select("customer").collect());
  }

  @Test
  void setsEachBadRowAsideWhole() {
    Sparks.everyWay(
        () -> {
          Checked<Order> read =
              ORDERS.read(spark()).allowMissingColumns().keepRejects().table("orders");
          assertThat(read.rows().schema()).isEqualTo(ORDERS.nested());
          assertThat(read.rows().collectAsList()).containsExactly(order(1));
          assertThat(read.rows().select("id").count()).isEqualTo(1);
          assertThat(
                  read.rows()
                      .where("id > 1")
                      .union(read.rows())
                      .join(spark().range(9), "id")
                      .count())
              .isEqualTo(1);
          assertThat(Shop.rejects(read))
              .hasSize(4)
              .first()
              .isEqualTo(
                  "orders|customer|null|null|{\"id\":2,\"customer\":null,\"status\":\"OPEN\",\"items\":[{\"qty\":2,\"sku\":\"a\"}],\"at\":\"2024-01-31T10:00:00.000001Z\"}");
          assertThat(
                  read.rejects()
                      .selectExpr("concat_ws('=', column, value)")
                      .as(Encoders.STRING())
                      .collectAsList())
              .containsExactly("customer", "status=LOST", "items.qty", "");
        });
  }

  @Test
  void seesANullInsideAColumnarStructWhenInterpreting() {
    CheckedReader<Order> reader = ORDERS.read(spark()).allowMissingColumns().keepRejects();
    Dataset<Order> compiled = reader.table("orders").rows();
    assertThat(compiled.collectAsList()).containsExactly(order(1));
    Sparks.interpreted(
        () -> {
          assertThat(compiled.collectAsList()).containsExactly(order(1));
          assertThat(reader.parquet(folder.resolve("orders").toString()).rows().collectAsList())
              .containsExactly(order(1));
        });
  }

  @Test
  void givesRejectsTheSameColumnsForEverySource() {
    CheckedReader<Order> reader = ORDERS.read(spark()).allowMissingColumns().keepRejects();
    StructType ofFiles = reader.parquet(folder.resolve("orders").toString()).rejects().schema();
    assertThat(
            List.of(
                reader.table("orders"),
                reader.parseJson(spark().table("orders"), "status"),
                reader.stream().table("orders"),
                reader.stream().parquet(folder.resolve("orders").toString())))
        .allSatisfy(read -> assertThat(read.rejects().schema()).isEqualTo(ofFiles));
  }

  @Test
  void refusesWhatCannotBeMeant() {
    assertThat(refusalOf(() -> ORDERS.read(spark()).stream().from(spark().table("orders"))))
        .hasMessageContaining("readStream()");
    assertThat(refusalOf(() -> ORDERS.read(spark()).recordsAt("items").table("orders")))
        .hasMessageContaining("Reshape.unnest");
    assertThat(
            refusalOf(
                () -> TablesTest_NoteSchema.read(spark()).allowMissingColumns().table("orders")))
        .hasMessageContaining("none of the columns of Note");
  }

  @SparkSchema
  record Note(String text) {}
}
