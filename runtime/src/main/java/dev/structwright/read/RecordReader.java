package dev.structwright.read;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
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
 * a later query selects. The result has the record's nested schema, with its nullability.
 *
 * <p>A call lists the files and may read the start of a few. Rows are read when an action runs.
 * There the first bad row, such as one with null in a non-null component, fails its task with a
 * {@link ValueException}, and a file that does not fit with a {@link SchemaException}.
 *
 * @param <T> the record
 */
public final class RecordReader<T> extends ReaderOptions<RecordReader<T>> {
  private final ScanFactory<T> scans;

  private RecordReader(ScanFactory<T> scans, ReadSettings settings) {
    super(settings);
    this.scans = scans;
  }

  /**
   * {@return a reader, for Structwright's own use} Call {@code FooSchema.read(spark)} instead.
   *
   * @param <T> the record
   * @param spark the session to read in
   * @param type the record's generated type
   * @param encoder the record's encoder
   */
  public static <T> RecordReader<T> of(SparkSession spark, RecordType<T> type, Encoder<T> encoder) {
    return new RecordReader<>(new ScanFactory<>(spark, type, encoder), ReadSettings.DEFAULTS);
  }

  @Override
  RecordReader<T> with(ReadSettings changed) {
    return new RecordReader<>(scans, changed);
  }

  /** {@return a reader with the same options that sets bad rows aside instead of failing} */
  public CheckedReader<T> keepRejects() {
    return new CheckedReader<>(scans, settings);
  }

  /**
   * {@return the records in CSV files} The call checks the first file's header. An empty field is
   * null, and {@code ""} an empty string unless the file quotes every field.
   *
   * @param paths files, folders or globs, on any Hadoop file system
   * @throws PathException if a path is absent or matches nothing, or a subfolder is no partition
   * @throws SchemaException if a file has no bytes, or the first file's header does not fit
   * @throws StructwrightException if the files cannot be listed, or the first cannot be read
   */
  public Dataset<T> csv(String... paths) {
    return scans.plan(FileKind.CSV, settings, paths).all();
  }

  /**
   * {@return the records in JSON files} A file has one object a line, an array of objects, or
   * documents. An absent key is null. Tasks, not the call, check what the files hold.
   *
   * @param paths files, folders or globs, on any Hadoop file system
   * @throws PathException if a path is absent or matches nothing, or a subfolder is no partition
   * @throws SchemaException if a file has no bytes
   * @throws StructwrightException if the files cannot be listed
   */
  public Dataset<T> json(String... paths) {
    return scans.plan(FileKind.JSON, settings, paths).all();
  }

  /**
   * {@return the records in Parquet files, each in the flat or the nested layout} The call checks
   * up to 32 footers. Types widen where that is safe, and an absent nullable column is null.
   *
   * @param paths files, folders or globs, on any Hadoop file system
   * @throws PathException if a path is absent or matches nothing, or a subfolder is no partition
   * @throws SchemaException if a file has no bytes, or a checked file's columns do not fit
   * @throws StructwrightException if the files cannot be listed, or a checked one is not Parquet
   */
  public Dataset<T> parquet(String... paths) {
    return scans.plan(FileKind.PARQUET, settings, paths).all();
  }
}
