package dev.structwright.read;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.scan.FileKind;
import dev.structwright.internal.files.source.Sources;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;

/**
 * Reads files, tables and messages into records. Columns bind by name, and the result has the
 * record's nested schema, with its nullability. In files and messages every value is checked,
 * whatever a later query selects. In a table or a DataFrame, the values that the query uses are.
 *
 * <p>A call lists the files and may read the start of a few, unless it is for a stream. Rows are
 * read when an action runs. There the first bad row, such as one with null in a non-null component,
 * fails its task with a {@link ValueException}, and a file that does not fit with a {@link
 * SchemaException}.
 *
 * @param <T> the record
 */
public final class RecordReader<T> extends ReaderOptions<RecordReader<T>> {
  private final Sources<T> sources;

  private RecordReader(Sources<T> sources, ReadSettings settings) {
    super(settings);
    this.sources = sources;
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
    return new RecordReader<>(new Sources<>(spark, type, encoder), ReadSettings.DEFAULTS);
  }

  @Override
  RecordReader<T> with(ReadSettings changed) {
    return new RecordReader<>(sources, changed);
  }

  /** {@return a reader with the same options that sets bad rows aside instead of failing} */
  public CheckedReader<T> keepRejects() {
    return new CheckedReader<>(sources, settings);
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
    return sources.files(FileKind.CSV, settings, paths).all();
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
    return sources.files(FileKind.JSON, settings, paths).all();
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
    return sources.files(FileKind.PARQUET, settings, paths).all();
  }

  /**
   * {@return the records in a table of any catalog, bound as by {@link #from}} The options go to
   * its format, as {@code versionAsOf} does to Delta.
   *
   * @param name the table's name, as {@code spark.table} takes it. Spark refuses one that it cannot
   *     find.
   * @throws SchemaException at the call, listing every missing column and lossy type
   */
  public Dataset<T> table(String name) {
    return sources.table(settings, name).all();
  }

  /**
   * {@return the rows as records} Columns bind as in {@code asNested}, flat or nested, and filters
   * and pruning still reach the source. The call starts no job.
   *
   * @param rows a batch or a stream
   * @throws SchemaException at the call, listing every missing column and lossy type
   */
  public Dataset<T> from(Dataset<?> rows) {
    return sources.frame(settings, rows, "").all();
  }

  /**
   * {@return the records in a column of JSON messages} A message is one object, which is read as by
   * {@link #json}. One that is null, not UTF-8, larger than 16 MiB or nested beyond 1,000 levels is
   * a bad row. The call starts no job.
   *
   * @param rows a batch or a stream, such as Kafka's
   * @param column the path of a string or binary column
   * @throws PathException if there is no such column
   * @throws SchemaException if the column has another type
   */
  public Dataset<T> parseJson(Dataset<?> rows, String column) {
    return sources.messages(settings, rows, column).all();
  }
}
