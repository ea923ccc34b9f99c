package dev.structwright.internal.files.parquet;

import org.apache.spark.sql.vectorized.ColumnVector;

/**
 * Looks at a column of a batch, to learn whether its values would all make their part of a record.
 * It says no, or throws what decoding throws, if one might not. It belongs to one thread.
 */
interface Screen {
  /** Whether the values at {@code from} and up to {@code to} are sure to be good. */
  boolean clears(ColumnVector column, int from, int to);

  /** Drops what was learnt from the last batch. */
  default void forget() {}
}
