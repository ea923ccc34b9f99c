package dev.structwright.benchmarks;

import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Where races run.
 *
 * @param shrink what every size is divided by: 1 to measure, more to check results quickly
 */
record Lab(Path folder, int shrink) {
  /** Starts Spark on the first call. */
  SparkSession spark() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
        .getOrCreate();
  }

  int size(int full) {
    return Math.max(2, full / shrink);
  }

  /** Returns the rows, held in memory. */
  static Dataset<Row> cached(Dataset<?> rows) {
    Dataset<Row> cached = rows.toDF().cache();
    cached.count();
    return cached;
  }
}
