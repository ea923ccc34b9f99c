package example;

import java.time.LocalDate;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;

/** The README's job. It fails if its result is wrong. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    SparkSession spark =
        SparkSession.builder().master("local[2]").config("spark.ui.enabled", false).getOrCreate();
    try {
      // weather.csv has the columns date,temp_max,temp_min,sky, in any order.
      Dataset<Day> days = DaySchema.read(spark).csv("weather.csv");
      Dataset<Day> warmer = DaySchema.lens().temp().max().modify(days, max -> max.plus(1));
      Day first = warmer.first();

      require(
          first.equals(new Day(LocalDate.of(2026, 3, 1), new Day.Range(12.5, 2.5), "sun")),
          "Wrong record: " + first);
      String classPath = System.getProperty("java.class.path");
      require(
          !classPath.matches(".*(structwright-processor|javapoet|auto-service).*"),
          "The processor is on " + classPath);
    } finally {
      spark.stop();
    }
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
