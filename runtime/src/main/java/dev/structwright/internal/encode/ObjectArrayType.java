package dev.structwright.internal.encode;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.spark.sql.catalyst.util.ArrayData;

/** An array of references. */
final class ObjectArrayType<E> extends SequenceType<E[], E> {
  private final E[] empty;

  @SuppressWarnings("unchecked") // The processor passes the erasure of E[].
  ObjectArrayType(Class<?> arrayClass, Slot<E> element) {
    super(element);
    this.empty = (E[]) Array.newInstance(arrayClass.getComponentType(), 0);
  }

  @Override
  public Collection<E> elements(E[] container) {
    return Arrays.asList(container);
  }

  @Override
  public E[] create(List<E> elements) {
    return elements.toArray(empty);
  }

  @Override
  @SuppressWarnings("NullAway") // An element is null only where its slot allows it.
  ValueReader<E[]> reader(String path) {
    SlotReader<E> reader = element.reader(path + "[]");
    return (in, ordinal) -> {
      ArrayData array = in.getArray(ordinal);
      E[] container = Arrays.copyOf(empty, array.numElements());
      for (int i = 0; i < container.length; i++) {
        container[i] = reader.read(array, i);
      }
      return container;
    };
  }
}
