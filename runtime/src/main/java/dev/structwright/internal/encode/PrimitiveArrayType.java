package dev.structwright.internal.encode;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** An array of primitives. */
public final class PrimitiveArrayType<A, E> extends SequenceType<A, E> {
  private final Class<A> arrayClass;

  PrimitiveArrayType(Class<A> arrayClass, ValueType<E> element) {
    super(element.required());
    this.arrayClass = arrayClass;
  }

  @Override
  @SuppressWarnings("unchecked") // E is the box of A's component type.
  public Collection<E> elements(A container) {
    if (container instanceof char[] chars) {
      return (List<E>) IntStream.range(0, chars.length).mapToObj(i -> chars[i]).toList();
    }
    return IntStream.range(0, Array.getLength(container))
        .mapToObj(i -> (E) Array.get(container, i))
        .toList();
  }

  @Override
  public A create(List<E> elements) {
    Object container = Array.newInstance(arrayClass.getComponentType(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(container, i, elements.get(i));
    }
    return arrayClass.cast(container);
  }

  public Class<A> arrayClass() {
    return arrayClass;
  }
}
