package dev.structwright.internal.files.source;

import dev.structwright.PathException;
import dev.structwright.StructwrightException;
import dev.structwright.internal.core.path.Arguments;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.scan.FileKind;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Opens files with Spark's own reader, on Spark Connect, where ours cannot run inside the scan. */
final class SparksReader {
  private SparksReader() {}

  /**
   * Returns the rows of Parquet files. Text files are refused, because Spark's reader checks too
   * little.
   */
  static Dataset<Row> files(
      SparkSession spark,
      FileKind kind,
      StructShape record,
      ReadSettings settings,
      String... paths) {
    if (kind != FileKind.PARQUET) {
      throw unavailable(
          "The " + kind + " file reader",
          kind == FileKind.CSV
              ? "Read the files with spark.read().option(\"header\", true).csv(path), cast the columns, and give the result to from(...)."
              : "Give spark.read().text(path) to parseJson(rows, \"value\"), with option(\"wholetext\", true) if a record spans lines. Or give spark.read().json(path) to from(...).");
    }
    Arguments.requirePaths(paths);
    // Spark would take one file's columns for those of all, and miss what only the others have.
    Map<String, String> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    options.put("mergeSchema", "true");
    options.put("ignoreCorruptFiles", "false");
    String base = SparksFolders.base(paths);
    if (base != null) {
      options.put("basePath", base);
    }
    options.putAll(settings.options());
    Dataset<Row> batch = spark.read().options(options).parquet(paths);
    StructType guessed = columns(batch, paths);
    SparksFolders folders =
        SparksFolders.of(
            guessed,
            record,
            Names.of(spark),
            schema -> columns(spark.read().schema(schema).options(options).parquet(paths), paths));
    StructType columns = folders.asText(guessed);
    if (settings.has(ReadFlag.STREAM)) {
      return folders.typed(
          Stream.of(paths)
              .map(path -> spark.readStream().schema(columns).options(options).parquet(path))
              .reduce(Dataset::union)
              .orElseThrow());
    }
    return folders.misread().isEmpty()
        ? batch
        : folders.typed(spark.read().schema(columns).options(options).parquet(paths));
  }

  private static StructType columns(Dataset<Row> batch, String... paths) {
    try {
      return batch.schema();
    } catch (Exception e) {
      String problem =
          "Cannot read "
              + String.join(", ", paths)
              + ": "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      if (problem.contains("[PATH_NOT_FOUND]")) {
        throw new PathException("", problem);
      }
      throw new StructwrightException(
          "",
          problem
              + "\nOn Spark Connect, the files that are there now must give one schema. Otherwise read them with Spark's reader and a schema, and give the result to from(...).",
          e);
    }
  }

  static StructwrightException cannotInfer() {
    return unavailable(
        "FileSchemas.infer",
        "Run it on a local session over a sample of the files, or take the schema() of what spark.read() gives.");
  }

  private static StructwrightException unavailable(String what, String remedy) {
    return new StructwrightException(
        "",
        what + " runs inside Spark's scan, which Spark Connect does not allow. " + remedy,
        null);
  }
}
