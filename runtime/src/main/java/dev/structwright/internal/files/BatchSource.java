package dev.structwright.internal.files;

import java.io.Closeable;
import java.io.IOException;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one segment of a file, some at a time. A batch is either cleared as a whole, which is
 * quick, or has to be checked row by row.
 */
public interface BatchSource extends Closeable {
  /** Moves to the next batch, if there is one. */
  boolean advance() throws IOException;

  /**
   * Returns the record's columns if every row is sure to make a record, and otherwise null. The
   * rows' indexes in the file follow as one more column, if they were asked for.
   */
  @Nullable ColumnarBatch cleared();

  /** Returns the batch's rows. Closing them is left to {@link #close}. */
  RowSource rows();

  @Override
  default void close() throws IOException {
    rows().close();
  }
}
