package dev.structwright.benchmarks;

import static org.apache.spark.sql.functions.col;

import dev.structwright.record.Udfs;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;

/** A function from an order to an order, over half a million cached ones. */
final class UdfRaces {
  private UdfRaces() {}

  /** Both give every item a discount. The rival reads its rows by position, which is fastest. */
  static List<Runner> discount(Lab lab) {
    Dataset<Row> orders =
        Lab.cached(
            TableRaces.orders(lab.spark().range(lab.size(500_000)))
                .select(OrderSchema.lens().toColumn().as("order")));
    UserDefinedFunction records =
        Udfs.of(OrderSchema.encoder(), OrderSchema.encoder(), UdfRaces::discounted);
    UserDefinedFunction rows =
        functions.udf((UDF1<Row, Row>) UdfRaces::discountedRow, OrderSchema.nested());
    return List.of(
        Runner.running("ours", () -> applied(records, orders)),
        Runner.running("row", () -> applied(rows, orders)));
  }

  private static Dataset<Row> applied(UserDefinedFunction function, Dataset<Row> orders) {
    return orders.select(function.apply(col("order")).as("order")).select("order.*");
  }

  private static Order discounted(Order order) {
    List<Order.Item> items = new ArrayList<>();
    for (Order.Item item : order.items()) {
      items.add(new Order.Item(item.price() * 0.9, item.qty(), item.sku()));
    }
    return new Order(order.customer(), order.id(), items, order.status(), order.tags());
  }

  private static Row discountedRow(Row order) {
    List<Row> items = new ArrayList<>();
    for (Row item : order.<Row>getList(2)) {
      items.add(RowFactory.create(item.getDouble(0) * 0.9, item.get(1), item.get(2)));
    }
    return RowFactory.create(order.get(0), order.get(1), items, order.get(3), order.get(4));
  }
}
