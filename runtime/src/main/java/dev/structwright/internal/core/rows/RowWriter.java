package dev.structwright.internal.core.rows;

import dev.structwright.internal.encode.Slot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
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

  /** Returns a written struct's fields, an array's elements, or a map's keys and values in turn. */
  static List<@Nullable Object> partsOf(Object written) {
    List<@Nullable Object> parts = new ArrayList<>();
    Collection<? extends Map.Entry<?, ?>> entries = SparkValues.entries(written);
    if (written instanceof Row row) {
      IntStream.range(0, row.length()).forEach(i -> parts.add(row.get(i)));
    } else if (entries != null) {
      entries.forEach(entry -> Collections.addAll(parts, entry.getKey(), entry.getValue()));
    } else {
      parts.addAll(Objects.requireNonNull(SparkValues.elements(written)));
    }
    return parts;
  }
}
