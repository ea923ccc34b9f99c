package example;

import static example.Fixtures.ORDER;
import static example.Fixtures.assertRefused;
import static example.Fixtures.json;
import static example.Fixtures.orders;
import static example.Fixtures.withJars;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.read.Checked;
import dev.structwright.record.Udfs;
import java.util.List;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;

/** What runs Java code on the server, from a session that has sent its jars. */
class ServerCodeTest {
  private static final String MESSAGES =
      "values ('{\"sku\": \"a\", \"qty\": 2}'), ('{\"sku\": \"b\", \"qty\": 2.5}') as t(body)";

  @Test
  void maps() throws Exception {
    Dataset<Order> orders = withJars().createDataset(List.of(ORDER), OrderSchema.encoder());
    MapFunction<Order, Order> older = order -> OrderSchema.lens().customer().age().set(order, 31);
    Dataset<Order> mapped =
        orders
            .filter((FilterFunction<Order>) order -> order.id() == 1)
            .map(older, OrderSchema.encoder());

    assertThat(mapped.schema()).isEqualTo(OrderSchema.nested());
    assertThat(mapped.first()).isEqualTo(older.call(ORDER));
  }

  @Test
  void callsFunctionsOfRecords() throws Exception {
    Encoder<List<Item>> items = ItemSchema.schema().listEncoder();
    UserDefinedFunction pick = Udfs.of(items, Encoders.INT(), ItemSchema.encoder(), List::get);
    withJars().udf().register("pick", pick);
    Dataset<Order> orders = withJars().createDataset(List.of(ORDER), OrderSchema.encoder());

    assertThat(
            json(
                orders.select(
                    pick.apply(col("items"), lit(1)).as("a"),
                    functions.expr("pick(items, 0) as b"))))
        .isEqualTo("{'a':{'sku':'nut','qty':5},'b':{'sku':'bolt','qty':2}}");
    assertRefused(() -> pick.apply(col("items")), "2");
  }

  @Test
  void parsesMessages() throws Exception {
    Dataset<Row> messages = withJars().sql(MESSAGES);
    Checked<Item> checked = ItemSchema.read(withJars()).keepRejects().parseJson(messages, "body");

    assertThat(checked.rows().collectAsList()).containsExactly(new Item("a", 2));
    assertThat(json(checked.rejects())).contains("qty", "2.5");
    assertThat(json(messages.limit(1).select(ItemSchema.schema().fromJson(col("body")).as("item"))))
        .isEqualTo("{'item':{'sku':'a','qty':2}}");
    assertThatThrownBy(
            () -> ItemSchema.read(withJars()).parseJson(messages, "body").collectAsList())
        .isInstanceOf(SparkException.class)
        .hasMessageContainingAll("qty", "2.5");
  }

  @Test
  void keepsTheRejectsOfADataFrame() throws Exception {
    Checked<Item> checked =
        ItemSchema.read(withJars())
            .keepRejects()
            .from(withJars().sql("values ('a', 2), ('b', null) as t(sku, qty)"));

    assertThat(checked.rows().collectAsList()).containsExactly(new Item("a", 2));
    assertThat(json(checked.rejects())).contains("qty", "null");
  }
}
