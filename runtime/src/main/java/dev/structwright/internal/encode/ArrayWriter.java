package dev.structwright.internal.encode;

import java.util.Collection;
import java.util.Iterator;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeArrayWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;

/** Appends arrays of one element type to a row's buffer. */
final class ArrayWriter<E> {
  private final UnsafeArrayWriter out;
  private final SlotWriter<E> element;

  ArrayWriter(Slot<E> slot, UnsafeWriter parent, String path, DataType kept) {
    this.out = new UnsafeArrayWriter(parent, SlotWriter.width(kept));
    this.element = slot.writer(out, path, kept);
  }

  void append(Collection<E> elements) {
    int size = elements.size();
    out.initialize(size);
    // Counted against the size, because the buffer is written without bounds checks.
    Iterator<E> iterator = elements.iterator();
    for (int i = 0; i < size; i++) {
      element.write(i, iterator.next());
    }
  }
}
