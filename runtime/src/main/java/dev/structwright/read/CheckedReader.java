package dev.structwright.read;

import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.scan.FileKind;
import dev.structwright.internal.files.scan.ScanFactory;

/**
 * A {@link RecordReader} that sets bad rows aside. Its calls touch files and throw as that reader's
 * do. A fault of a whole file, such as a missing column, still fails the call or the task.
 *
 * @param <T> the record
 */
public final class CheckedReader<T> extends ReaderOptions<CheckedReader<T>> {
  private final ScanFactory<T> scans;

  CheckedReader(ScanFactory<T> scans, ReadSettings settings) {
    super(settings);
    this.scans = scans;
  }

  @Override
  CheckedReader<T> with(ReadSettings changed) {
    return new CheckedReader<>(scans, changed);
  }

  /**
   * {@return the good and the bad rows of CSV files, read as by {@link RecordReader#csv}}
   *
   * @param paths files, folders or globs
   */
  public Checked<T> csv(String... paths) {
    return new Checked<>(scans.plan(FileKind.CSV, settings, paths));
  }

  /**
   * {@return the good and the bad rows of JSON files, read as by {@link RecordReader#json}}
   *
   * @param paths files, folders or globs
   */
  public Checked<T> json(String... paths) {
    return new Checked<>(scans.plan(FileKind.JSON, settings, paths));
  }

  /**
   * {@return the good and the bad rows of Parquet files, read as by {@link RecordReader#parquet}}
   *
   * @param paths files, folders or globs
   */
  public Checked<T> parquet(String... paths) {
    return new Checked<>(scans.plan(FileKind.PARQUET, settings, paths));
  }
}
