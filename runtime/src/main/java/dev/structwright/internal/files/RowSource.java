package dev.structwright.internal.files;

import java.io.Closeable;
import java.io.IOException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one file segment. Each format has an implementation.
 *
 * <p>A columnar source has its rows in batches, and starts with an empty one. A batch is "cleared"
 * when a quick check of its columns proves every row good. Any other must be checked row by row.
 */
public interface RowSource extends Closeable {
  /** Moves to the next row, good or bad, if the source or its current batch has one. */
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
  default @Nullable Long line() throws IOException {
    return null;
  }

  /** Returns the row's index in its file. Only Parquet has one, and only if it was requested. */
  default long rowIndex() {
    return -1;
  }

  /** Returns {@code fault} with the column and the value as the file has them. */
  default BadRow locate(BadRow fault) {
    return fault;
  }

  /** Moves to the next batch, if there is one. */
  default boolean nextBatch() throws IOException {
    return false;
  }

  /**
   * Returns the record's columns if the batch is cleared, and otherwise null. If row indexes were
   * requested, they follow as one more column.
   */
  default @Nullable ColumnarBatch cleared() {
    return null;
  }
}
