package dev.structwright.samples;

import org.apache.spark.sql.SparkSession;

/** What every sample needs: a local session, its input and a heading. */
final class Sample {
  private Sample() {}

  static SparkSession spark() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.warehouse.dir", "target/warehouse")
        .getOrCreate();
  }

  /** Returns the path given with {@code -Dinput}, or else {@code otherwise}. */
  static String input(String otherwise) {
    String given = System.getenv("SAMPLE_INPUT");
    return given == null || given.isEmpty() ? otherwise : given;
  }

  static void heading(String text) {
    System.out.println("== " + text);
  }
}
