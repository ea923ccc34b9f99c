package dev.structwright.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** A query on 20 Parquet files: through {@code asNested}, through our reader, and plain. */
final class ParquetRaces {
  private static final int FILES = 20;

  private ParquetRaces() {}

  /** One row of two million orders, by its id. */
  static List<Runner> selective(Lab lab) {
    return runners(lab, "selective", 2_000_000, rows -> rows.where("id = 5"));
  }

  static List<Runner> whole(Lab lab) {
    return runners(lab, "whole", 500_000, rows -> rows);
  }

  /**
   * Each runner opens the files anew. Spark's reader is given the schema, and so infers nothing.
   */
  private static List<Runner> runners(
      Lab lab, String name, int orders, UnaryOperator<Dataset<?>> query) {
    SparkSession spark = lab.spark();
    String path = lab.folder().resolve(name).toString();
    TableRaces.orders(spark.range(0, lab.size(orders), 1, FILES)).write().parquet(path);
    Supplier<Dataset<Row>> plain = () -> spark.read().schema(OrderSchema.nested()).parquet(path);
    return List.of(
        Runner.running("asNested", () -> query.apply(OrderSchema.asNested(plain.get()))),
        Runner.running("read", () -> query.apply(OrderSchema.read(spark).parquet(path))),
        Runner.running("plain", () -> query.apply(plain.get())));
  }
}
