package dev.structwright.samples;

import dev.structwright.testing.ClassPath;
import dev.structwright.testing.ConnectDaemon;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Turns a flat CSV into nested records and edits them, on a Spark Connect server. */
public final class Connect {
  private Connect() {}

  public static void main(String[] args) {
    // It is the server that opens the file.
    String path = Path.of(Sample.input("samples/data/weather.csv")).toAbsolutePath().toString();
    // The server has Spark's jars alone, and ends with this program.
    String url = ConnectDaemon.start(ClassPath.spark(), List.of());
    SparkSession spark =
        SparkSession.builder()
            .config("spark.api.mode", "connect")
            .config("spark.connect.remote", url)
            .getOrCreate();
    try {
      Dataset<Row> flat = spark.read().schema(DaySchema.encode()).option("header", true).csv(path);
      Dataset<Day> days = DaySchema.asNested(flat);
      Dataset<Day> warmer = DaySchema.lens().temp().max().modify(days, max -> max.plus(1));

      Sample.heading("The flat input, on Spark " + spark.version() + " at " + url);
      flat.show(5);
      Sample.heading("The nested schema");
      warmer.printSchema();
      Sample.heading("The first records, with a maximum that is one degree higher");
      warmer.limit(5).collectAsList().forEach(System.out::println);
    } finally {
      spark.stop();
    }
  }
}
