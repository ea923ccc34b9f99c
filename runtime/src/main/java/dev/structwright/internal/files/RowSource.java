package dev.structwright.internal.files;

import java.io.Closeable;
import java.io.IOException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** The rows of one file segment. Each format has an implementation. */
public interface RowSource extends Closeable {
  /** Moves to the next row, good or bad, if there is one. */
  boolean advance() throws IOException;

  /**
   * Returns the row in the record's nested layout. It is valid until the next {@link #advance}.
   *
   * @throws BadRow if the row does not fit the record
   * @throws dev.structwright.SchemaException if the row shows that other rows would be misread
   */
  InternalRow row() throws IOException;

  /** Returns the row as the file has it, for messages and rejects. */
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
