package dev.structwright.internal.core.rows;

import dev.structwright.internal.encode.Slot;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Turns a Java value into what a {@link Row} holds for it: a row with its schema for a record, and
 * Scala's sequence or map for a container. It refuses what the encoder refuses. Threads can share
 * it.
 */
public interface RowWriter<T> {
  @Nullable Object write(@Nullable T value);

  /** Returns the writer of the value at {@code path}, which is empty for a whole record. */
  static <T> RowWriter<T> of(Slot<T> slot, String path, TimeClasses times) {
    return new RowWriters(times).slot(slot, path);
  }
}
