package dev.structwright.read;

import dev.structwright.internal.files.scan.Scan;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The rows of some files, each in exactly one of {@link #rows} and {@link #rejects}. Both come from
 * one listing of the files, and each reads them when an action runs.
 *
 * @param <T> the record
 */
public final class Checked<T> {
  private final Dataset<T> rows;
  private final Dataset<Row> rejects;

  Checked(Scan<T> scan) {
    this.rows = scan.good();
    this.rejects = scan.rejects();
  }

  /** {@return the rows that make a record, with the record's nested schema} */
  public Dataset<T> rows() {
    return rows;
  }

  /**
   * {@return the other rows, each with its first fault} The columns are {@code file}, {@code
   * column}, {@code value}, {@code reason}, {@code line} and {@code text}. The column and the value
   * are null where the fault is not that of one value, and the line where it is not known.
   */
  public Dataset<Row> rejects() {
    return rejects;
  }
}
