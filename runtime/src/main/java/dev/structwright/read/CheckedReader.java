package dev.structwright.read;

import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.scan.FileKind;
import dev.structwright.internal.files.source.Sources;
import org.apache.spark.sql.Dataset;

/**
 * A {@link RecordReader} that sets bad rows aside. Its calls touch files and throw as that reader's
 * do. A fault of a whole file, such as a missing column, still fails the call or the task.
 *
 * @param <T> the record
 */
public final class CheckedReader<T> extends ReaderOptions<CheckedReader<T>> {
  private final Sources<T> sources;

  CheckedReader(Sources<T> sources, ReadSettings settings) {
    super(settings);
    this.sources = sources;
  }

  @Override
  CheckedReader<T> with(ReadSettings changed) {
    return new CheckedReader<>(sources, changed);
  }

  /**
   * {@return the good and the bad rows of CSV files, read as by {@link RecordReader#csv}}
   *
   * @param paths files, folders or globs
   */
  public Checked<T> csv(String... paths) {
    return new Checked<>(sources.files(FileKind.CSV, settings, paths));
  }

  /**
   * {@return the good and the bad rows of JSON files, read as by {@link RecordReader#json}}
   *
   * @param paths files, folders or globs
   */
  public Checked<T> json(String... paths) {
    return new Checked<>(sources.files(FileKind.JSON, settings, paths));
  }

  /**
   * {@return the good and the bad rows of Parquet files, read as by {@link RecordReader#parquet}}
   *
   * @param paths files, folders or globs
   */
  public Checked<T> parquet(String... paths) {
    return new Checked<>(sources.files(FileKind.PARQUET, settings, paths));
  }

  /**
   * {@return the good and the bad rows of a table, read as by {@link RecordReader#table}} Every
   * column is checked.
   *
   * @param name the table's name
   */
  public Checked<T> table(String name) {
    return new Checked<>(sources.table(settings, name));
  }

  /**
   * {@return the good and the bad rows of a Dataset, read as by {@link RecordReader#from}} Every
   * column is checked.
   *
   * @param rows a batch or a stream
   */
  public Checked<T> from(Dataset<?> rows) {
    return new Checked<>(sources.frame(settings, rows, ""));
  }

  /**
   * {@return the good and the bad messages, read as by {@link RecordReader#parseJson}}
   *
   * @param rows a batch or a stream
   * @param column the path of a string or binary column
   */
  public Checked<T> parseJson(Dataset<?> rows, String column) {
    return new Checked<>(sources.messages(settings, rows, column));
  }
}
