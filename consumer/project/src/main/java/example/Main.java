package example;

import java.time.LocalDate;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The README's job. It fails if its result is wrong. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    SparkSession spark =
        SparkSession.builder().master("local[2]").config("spark.ui.enabled", false).getOrCreate();
    try {
      // The schema is date, temp_max, temp_min and sky, with their types and metadata.
      Dataset<Row> flat =
          spark.read().schema(DaySchema.encode()).option("header", true).csv("weather.csv");
      Dataset<Day> days = DaySchema.asNested(flat);
      Dataset<Day> warmer = DaySchema.lens().temp().max().modify(days, max -> max.plus(1));
      Day first = warmer.first();

      require(
          first.equals(new Day(LocalDate.of(2026, 3, 1), new Day.Range(12.5, 2.5), "sun")),
          "Wrong record: " + first);
      Dataset<Day> checked = DaySchema.read(spark).csv("weather.csv");
      require(checked.collectAsList().equals(days.collectAsList()), "The reader gives other rows");
      require(days.schema().apply("sky").getComment().contains("At noon"), "The comment is lost");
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
