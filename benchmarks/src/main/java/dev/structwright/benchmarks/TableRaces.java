package dev.structwright.benchmarks;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;

/** A query on a catalog table of 20 Parquet files, through our reader and plain. */
final class TableRaces {
  private static final int FILES = 20;

  private TableRaces() {}

  /** One row of two million orders, by its id. */
  static List<Runner> selective(Lab lab) {
    return runners(lab, "selective_table", 2_000_000, rows -> rows.where("id = 5"));
  }

  static List<Runner> whole(Lab lab) {
    return runners(lab, "whole_table", 500_000, rows -> rows);
  }

  private static List<Runner> runners(
      Lab lab, String name, int size, UnaryOperator<Dataset<?>> query) {
    SparkSession spark = lab.spark();
    orders(spark.range(0, lab.size(size), 1, FILES))
        .write()
        .option("path", lab.folder().resolve(name).toString())
        .saveAsTable(name);
    return List.of(
        Runner.running("ours", () -> query.apply(OrderSchema.read(spark).table(name))),
        Runner.running("plain", () -> query.apply(spark.table(name))));
  }

  static Dataset<Order> orders(Dataset<Long> ids) {
    return ids.map((MapFunction<Long, Order>) Order::sample, OrderSchema.encoder());
  }
}
