package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.csv.CsvFormat;
import dev.structwright.internal.files.json.JsonFormat;
import dev.structwright.internal.files.parquet.ParquetSettings;
import dev.structwright.internal.files.text.TextFormat;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The file formats that the reader knows. */
public enum FileKind {
  CSV,
  JSON,
  PARQUET;

  /** Returns a new reader of this format. Do not call it for Parquet, which is not text. */
  public TextFormat text(Target target) {
    return switch (this) {
      case CSV -> new CsvFormat(target);
      case JSON -> new JsonFormat(target);
      case PARQUET -> throw new IllegalStateException("Parquet is not text");
    };
  }

  /** Returns the settings for Parquet, or null for a text format. */
  @Nullable ParquetSettings parquet(SparkSession spark, Target target) {
    return this == PARQUET ? ParquetSettings.of(spark, target.settings()) : null;
  }
}
