package dev.structwright.read;

import dev.structwright.ValueException;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.scan.FileKind;
import dev.structwright.internal.files.scan.ScanFactory;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;

/**
 * Reads files into records. Columns bind by name, file by file, and every value is checked whatever
 * a later query selects. The first bad row fails the job with a {@link ValueException} that names
 * the file, the column, the value and the remedy.
 *
 * <p>A path is a file, a folder or a glob, on any Hadoop file system.
 *
 * @param <T> the record
 */
public final class RecordReader<T> extends ReaderOptions<RecordReader<T>> {
  private final ScanFactory<T> scans;

  private RecordReader(ScanFactory<T> scans, ReadSettings settings) {
    super(settings);
    this.scans = scans;
  }

  /** For Structwright's own use. Call the generated {@code FooSchema.read(spark)} instead. */
  public static <T> RecordReader<T> of(SparkSession spark, RecordType<T> type, Encoder<T> encoder) {
    return new RecordReader<>(new ScanFactory<>(spark, type, encoder), ReadSettings.DEFAULTS);
  }

  @Override
  RecordReader<T> with(ReadSettings changed) {
    return new RecordReader<>(scans, changed);
  }

  /** Returns a reader that sets bad rows aside instead of failing. */
  public CheckedReader<T> keepRejects() {
    return new CheckedReader<>(scans, settings);
  }

  /** Reads CSV files that have a header. */
  public Dataset<T> csv(String... paths) {
    return scans.plan(FileKind.CSV, settings, paths).all();
  }

  /** Reads JSON files, each of one object a line, an array of objects, or one document. */
  public Dataset<T> json(String... paths) {
    return scans.plan(FileKind.JSON, settings, paths).all();
  }

  /** Reads Parquet files, each in the flat or the nested layout. */
  public Dataset<T> parquet(String... paths) {
    return scans.plan(FileKind.PARQUET, settings, paths).all();
  }
}
