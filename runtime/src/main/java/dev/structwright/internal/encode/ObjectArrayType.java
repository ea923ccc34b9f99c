package dev.structwright.internal.encode;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** An array of references. */
public final class ObjectArrayType<E> extends SequenceType<E[], E> {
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

  public E[] ofLength(int length) {
    return Arrays.copyOf(empty, length);
  }
}
