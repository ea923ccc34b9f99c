package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.Slot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeArrayWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Appends arrays of one element type to a row's buffer. */
final class ArrayWriter<E> {
  private final UnsafeArrayWriter out;
  private final SlotWriter<E> element;
  private final @Nullable FlatRecordsWriter<E> flatRecords;

  ArrayWriter(Slot<E> slot, UnsafeWriter parent, String path, DataType kept) {
    this.out = new UnsafeArrayWriter(parent, SlotWriter.width(kept));
    this.element = new SlotWriter<>(slot, out, path, kept);
    this.flatRecords = FlatRecordsWriter.of(slot.type(), out, path, kept);
  }

  /**
   * Like {@link #append}, in a loop that meets only maps' iterators, which the JIT can then inline.
   */
  @SuppressWarnings("unchecked") // The caller picks the side whose type is E.
  void appendSide(Map<?, ?> map, boolean keys) {
    int size = map.size();
    out.initialize(size);
    Iterator<? extends Map.Entry<?, ?>> entries = map.entrySet().iterator();
    for (int i = 0; i < size; i++) {
      Map.Entry<?, ?> entry = entries.next();
      element.write(i, (E) (keys ? entry.getKey() : entry.getValue()));
    }
  }

  void append(Collection<E> elements) {
    int size = elements.size();
    int start = out.cursor();
    out.initialize(size);
    if (flatRecords != null) {
      flatRecords.append(elements, size, start, element);
      return;
    }
    // Counted against the size, because the buffer is written without bounds checks.
    // The JVM caches one interface test for each class, so testing for two makes threads contend.
    if (elements instanceof ArrayList<E> list) {
      for (int i = 0; i < size; i++) {
        element.write(i, list.get(i));
      }
      return;
    }
    Iterator<E> iterator = elements.iterator();
    for (int i = 0; i < size; i++) {
      element.write(i, iterator.next());
    }
  }
}
