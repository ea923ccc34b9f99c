package dev.structwright.internal.files;

import java.io.Closeable;
import java.io.IOException;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a file segment, in batches. A batch is "cleared" when a quick check of its columns
 * proves every row good. Any other batch must be checked row by row.
 */
public interface BatchSource extends Closeable {
  /** Moves to the next batch, if there is one. */
  boolean advance() throws IOException;

  /**
   * Returns the record's columns if the batch is cleared, and otherwise null. If row indexes were
   * requested, they follow as one more column.
   */
  @Nullable ColumnarBatch cleared();

  /** Returns the current batch's rows. The caller must not close them. */
  RowSource rows();

  @Override
  default void close() throws IOException {
    rows().close();
  }
}
