package dev.structwright.internal.core.rows;

import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.encode.Slot;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Makes a Java value from what a {@link Row} holds, in any form that Spark gives or takes. A row
 * with a schema binds by name, as the encoder's input does, and one without by position. Threads
 * can share a reader.
 */
public interface RowReader<T> {
  @Nullable T read(@Nullable Object held);

  /** Returns the reader of the value at {@code path}, which is empty for a whole record. */
  static <T> RowReader<T> of(Slot<T> slot, String path, Names names) {
    return new RowReaders(names).slot(slot, path);
  }

  /**
   * Returns how classic Spark matches names on this thread, or else its default. To ask a Connect
   * session would cost a round trip for each row.
   */
  static Names namesOfSpark() {
    return new Names(SparkValues.isCaseSensitive());
  }
}
