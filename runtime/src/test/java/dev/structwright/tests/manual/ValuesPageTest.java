package dev.structwright.tests.manual;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.not;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.lens.Lens;
import dev.structwright.record.RecordSchema;
import dev.structwright.record.Udfs;
import dev.structwright.testing.Sparks;
import dev.structwright.tests.manual.Basket.Customer;
import dev.structwright.tests.manual.Basket.Status;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;

/** The code in docs/values.md. */
class ValuesPageTest {
  private static final Item BOLT = new Item("bolt", 2, 1.5);
  private static final Customer ANN = new Customer("Ann");

  private final SparkSession spark = Sparks.spark();
  private final Dataset<Basket> baskets =
      spark.createDataset(
          List.of(
              new Basket(1, Status.PAID, ANN, List.of(BOLT, new Item("nut", 1, 0.5))),
              new Basket(2, Status.OPEN, null, List.of())),
          BasketSchema.encoder());

  @Test
  void functions() {
    UserDefinedFunction total =
        Udfs.of(ItemSchema.encoder(), Encoders.DOUBLE(), item -> item.qty() * item.price());
    Dataset<Row> totals =
        baskets.select(functions.transform(col("items"), item -> total.apply(item)));

    Encoder<List<Item>> items = ItemSchema.schema().listEncoder();
    UserDefinedFunction atLeast =
        Udfs.of(
            items,
            Encoders.INT(),
            items,
            (all, qty) -> all.stream().filter(item -> item.qty() >= qty).toList());
    spark.udf().register("at_least", atLeast);
    Dataset<Row> large = baskets.selectExpr("at_least(items, 2) as items");

    assertThat(totals.first().getList(0)).containsExactly(3.0, 0.5);
    assertThat(large.as(items).first()).containsExactly(BOLT);
  }

  @Test
  void constantsAndRows() {
    RecordSchema<Item> schema = ItemSchema.schema();
    Item bolt = new Item("bolt", 2, 1.5);
    Column hasBolts = functions.array_contains(col("items"), schema.lit(bolt));
    Row row = schema.toRow(bolt);
    Item same = schema.fromRow(row);

    assertThat(baskets.where(hasBolts).select("id").first().getLong(0)).isEqualTo(1);
    assertThat(same).isEqualTo(bolt);
  }

  @Test
  void lenses() {
    Lens<Basket, Status> status = BasketSchema.lens().status();
    Lens<Basket, Customer> customer = BasketSchema.lens().customer();
    Dataset<Basket> paid = baskets.where(status.is(Status.PAID));
    Dataset<Basket> live = baskets.where(status.isIn(Status.OPEN, Status.PAID));
    Dataset<Customer> customers = customer.select(baskets.where(not(customer.is(null))));

    Dataset<Basket> changes = spark.createDataset(paid.collectAsList(), BasketSchema.encoder());

    Lens<Basket, Long> id = BasketSchema.lens().id();
    Dataset<Row> stillOpen =
        live.as("new")
            .join(baskets.as("old"), id.toColumn("new").equalTo(id.toColumn("old")))
            .where(status.toColumn("old").equalTo(status.lit(Status.OPEN)));
    Dataset<Row> changed =
        baskets.join(changes, id.toColumn(baskets).equalTo(id.toColumn(changes)));

    assertThat(customers.collectAsList()).containsExactly(ANN);
    assertThat(stillOpen.select(id.toColumn("new")).first().getLong(0)).isEqualTo(2);
    assertThat(changed.select(id.toColumn(changes)).first().getLong(0)).isEqualTo(1);
  }
}
