package dev.structwright.internal.files.parquet;

import org.apache.spark.sql.vectorized.ColumnVector;

/**
 * A quick check that all the values in a column of a batch can be decoded. If one might not be, it
 * returns false or throws what decoding throws. It is not thread-safe.
 */
interface Screen {
  /** Tells whether the values at {@code from} and up to {@code to} are sure to be good. */
  boolean clears(ColumnVector column, int from, int to);
}
