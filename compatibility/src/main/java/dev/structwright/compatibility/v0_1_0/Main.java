package dev.structwright.compatibility.v0_1_0;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/**
 * Takes {@code store} or {@code open}, and a folder. Both make every check, so the release itself
 * shows that the expected values are its own.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Path folder = Path.of(args[1]);
    List<Table<?>> tables =
        List.of(
            new Table<>(folder.resolve("scalars"), ScalarsSchema.schema(), Scalars.ROWS),
            new Table<>(folder.resolve("series"), SeriesSchema.schema(), Series.ROWS),
            new Table<>(folder.resolve("trips"), TripSchema.schema(), Trip.ROWS),
            new Table<>(folder.resolve("orders"), OrderSchema.schema(), Order.ROWS));
    try (SparkSession spark = start()) {
      for (Table<?> table : tables) {
        if (args[0].equals("store")) {
          table.store(spark);
        }
        table.open(spark);
      }
      SchemaMethods.check(spark, folder.resolve("trips/csv").toString());
      new Lenses(spark).check();
    }
  }

  private static SparkSession start() {
    return SparkSession.builder()
        .master("local[1]")
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.sql.session.timeZone", "UTC")
        .config("spark.sql.codegen.fallback", false)
        // That rule interprets a query over local rows, which would leave generated code untested.
        .config(
            "spark.sql.optimizer.excludedRules",
            "org.apache.spark.sql.catalyst.optimizer.ConvertToLocalRelation")
        .getOrCreate();
  }
}
