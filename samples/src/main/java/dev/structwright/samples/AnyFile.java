package dev.structwright.samples;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Finds the schema of a file, a folder or a glob, in the format that its files' names tell. */
final class AnyFile {
  private static final Pattern FORMAT =
      Pattern.compile("\\.(parquet|csv|tsv|json|jsonl|ndjson|geojson)(\\.(gz|bz2))?$");
  private static final String UNREADABLE = "_corrupt_record";

  private AnyFile() {}

  static StructType schema(SparkSession spark, String path) {
    String extension = extension(spark, path);
    return switch (extension) {
      case "parquet" -> spark.read().option("mergeSchema", true).parquet(path).schema();
      case "csv", "tsv" ->
          spark
              .read()
              .option("sep", extension.equals("tsv") ? "\t" : ",")
              .option("header", true)
              .option("inferSchema", true)
              .option("multiLine", true)
              .option("escape", "\"")
              .csv(path)
              .schema();
      default -> json(spark, path);
    };
  }

  private static String extension(SparkSession spark, String path) {
    // Any reader lists the files, and this one reads none of them to do so.
    return Stream.of(spark.read().text(path).inputFiles())
        .sorted()
        .flatMap(file -> FORMAT.matcher(file.toLowerCase(Locale.ROOT)).results())
        .map(found -> found.group(1))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "No file at " + path + " has a name that ends in .json, .csv or .parquet."));
  }

  /** Takes each line for a document, or else each file. */
  private static StructType json(SparkSession spark, String path) {
    StructType lines = spark.read().json(path).schema();
    if (lines.getFieldIndex(UNREADABLE).isEmpty()) {
      return lines;
    }
    // Read as a whole, a file of lines with a broken one among them would give only its first.
    String first = spark.read().textFile(path).first();
    boolean oneToALine = first.strip().startsWith("{") && first.strip().endsWith("}");
    return spark
        .read()
        .option("multiLine", !oneToALine)
        .option("mode", "FAILFAST")
        .json(path)
        .schema();
  }
}
