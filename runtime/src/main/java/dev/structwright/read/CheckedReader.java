package dev.structwright.read;

import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.scan.FileKind;
import dev.structwright.internal.files.scan.ScanFactory;

/**
 * A {@link RecordReader} that sets bad rows aside. A fault of a whole file, such as a missing
 * column, is still an error.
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

  /** Like {@link RecordReader#csv}. */
  public Checked<T> csv(String... paths) {
    return new Checked<>(scans.plan(FileKind.CSV, settings, paths));
  }

  /** Like {@link RecordReader#json}. */
  public Checked<T> json(String... paths) {
    return new Checked<>(scans.plan(FileKind.JSON, settings, paths));
  }

  /** Like {@link RecordReader#parquet}. */
  public Checked<T> parquet(String... paths) {
    return new Checked<>(scans.plan(FileKind.PARQUET, settings, paths));
  }
}
