package dev.structwright.internal.files.scan;

import dev.structwright.StructwrightException;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.parquet.ParquetSettings;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;

/** Plans the reading of files into one record type. */
public record ScanFactory<T>(SparkSession spark, RecordType<T> type, Encoder<T> encoder) {
  /** Lists the files and checks a sample of them, without reading their rows in a job. */
  public Scan<T> plan(FileKind kind, ReadSettings given, String... paths) {
    ReadSettings settings = given.in(spark);
    try {
      FileListing listing = new FileListing(spark, settings, paths);
      Target target = new Target(new RecordHandle(type), settings, List.of());
      ParquetSettings parquet =
          kind == FileKind.PARQUET ? ParquetSettings.of(spark, settings) : null;
      return new Scan<>(
          spark, encoder, listing, new ScanPlanner(kind, listing, target, parquet).plan());
    } catch (IOException e) {
      throw new StructwrightException("", "Cannot read " + String.join(", ", paths) + ": " + e, e);
    }
  }
}
