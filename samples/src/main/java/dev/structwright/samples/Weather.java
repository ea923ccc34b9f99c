package dev.structwright.samples;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;

/** Turns a flat CSV into typed, nested records. */
public final class Weather {
  private Weather() {}

  public static void main(String[] args) {
    String path = Sample.input("samples/data/weather.csv");
    SparkSession spark = Sample.spark();
    try {
      Dataset<Day> days = DaySchema.read(spark).csv(path);

      Sample.heading("The flat input");
      DaySchema.asFlat(days).show(5);
      Sample.heading("The nested schema");
      days.printSchema();
      Sample.heading("The first of " + days.count() + " records");
      days.takeAsList(5).forEach(System.out::println);
    } finally {
      spark.stop();
    }
  }
}
