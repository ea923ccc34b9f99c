package dev.structwright.internal.files;

import java.io.Closeable;
import java.io.IOException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** The rows of one segment of a file. */
public interface RowSource extends Closeable {
  /** Moves to the next row, good or bad, if there is one. */
  boolean advance() throws IOException;

  /**
   * Returns the row in the record's nested layout. It is valid until the next move.
   *
   * @throws BadRow if it does not fit
   * @throws dev.structwright.SchemaException if it shows that other rows of the file would be
   *     misread
   */
  InternalRow row() throws IOException;

  /** Returns the row as it is written. */
  String text();

  /** Returns the line on which the row starts, if that is known. */
  @Nullable Long line() throws IOException;

  /** Returns the row's index in its file. Only Parquet has one, and only if it was requested. */
  default long rowIndex() {
    return -1;
  }

  /** Returns {@code fault} with the column and the value as the file has them. */
  default BadRow locate(BadRow fault) {
    return fault;
  }
}
