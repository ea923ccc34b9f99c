package dev.structwright.benchmarks;

import java.util.List;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;

/** {@code Dataset.map} over a million cached orders. */
final class MapRace {
  private MapRace() {}

  static List<Runner> runners(Lab lab) {
    Dataset<Row> orders =
        Lab.cached(
            lab.spark()
                .range(lab.size(1_000_000))
                .map((MapFunction<Long, Order>) Order::sample, OrderSchema.encoder()));
    Encoder<Beans.OrderBean> beans = Encoders.bean(Beans.OrderBean.class);
    Encoder<Row> rows = Encoders.row(orders.schema());
    MapFunction<Order, Order> record =
        order ->
            new Order(
                order.customer(),
                order.id() + 1,
                order.items(),
                Order.Status.SHIPPED,
                order.tags());
    MapFunction<Beans.OrderBean, Beans.OrderBean> bean =
        order -> {
          order.setId(order.getId() + 1);
          order.setStatus(Order.Status.SHIPPED);
          return order;
        };
    MapFunction<Row, Row> row =
        order ->
            RowFactory.create(
                order.get(0), order.getLong(1) + 1, order.get(2), "SHIPPED", order.get(4));
    return List.of(
        Runner.running(
            "ours", () -> orders.as(OrderSchema.encoder()).map(record, OrderSchema.encoder())),
        Runner.running("bean", () -> orders.as(beans).map(bean, beans)),
        Runner.running("row", () -> orders.map(row, rows)));
  }
}
