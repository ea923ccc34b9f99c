package dev.structwright.benchmarks;

import dev.structwright.testing.ClassPath;
import dev.structwright.testing.ConnectDaemon;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;

/** The 50 edits of {@link EditRaces}, on a Spark Connect server in a JVM of its own. */
final class ConnectRaces {
  private ConnectRaces() {}

  /** Whether Spark Connect is on the class path, as under the profile {@code connect}. */
  static boolean available() {
    return SparkSession.class.getResource("connect/SparkSession.class") != null;
  }

  /** Builds each query, and has the server analyze it and send its schema. */
  static List<Runner> analyzing() {
    return runners(Dataset::schema);
  }

  /** Also has the server optimize and plan it, which a client can ask for only as text. */
  static List<Runner> planning() {
    return runners(
        rows ->
            scala.Console.withOut(
                OutputStream.nullOutputStream(),
                () -> {
                  rows.explain();
                  return rows.schema();
                }));
  }

  private static List<Runner> runners(Consumer<Dataset<?>> ask) {
    SparkSession spark =
        SparkSession.builder()
            .config("spark.api.mode", "connect")
            .config(
                "spark.connect.remote",
                ConnectDaemon.start(ClassPath.spark(), List.of("-Xms2g", "-XX:+AlwaysPreTouch")))
            .getOrCreate();
    // With every field nullable, the plain rebuild gives the same schema as the other ways.
    DataType nullable = DeepSchema.nested().apply("s").dataType();
    Dataset<Row> rows =
        EditRaces.deep(spark, 100).select(functions.col("s").cast(nullable)).localCheckpoint();
    return EditRaces.ways(
        rows,
        (name, query) ->
            new Runner(
                name,
                () -> ask.accept(query.get()),
                1,
                () -> List.of(query.get().schema(), Runner.digest(query.get())),
                Map::of));
  }
}
