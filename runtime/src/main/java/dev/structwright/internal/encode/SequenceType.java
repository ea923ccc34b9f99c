package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.Shape;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A Java container that is stored as an array. */
public abstract sealed class SequenceType<C, E> extends ValueType<C> {
  private final Slot<E> element;
  private final Shape shape;

  SequenceType(Slot<E> element) {
    this.element = element;
    this.shape = new Shape.Sequence(element.type().shape(), element.columnNullable());
  }

  public final Slot<E> element() {
    return element;
  }

  /** Returns the elements, in order. */
  public abstract Collection<E> elements(C container);

  /** Returns a new container of these elements. */
  public abstract C create(List<E> elements);

  @Override
  public final Shape shape() {
    return shape;
  }

  /** A {@code List}, {@code Set} or {@code Collection}. */
  public static final class OfCollection<C extends Collection<E>, E> extends SequenceType<C, E> {
    private final IntFunction<C> sized;

    OfCollection(Slot<E> element, IntFunction<C> sized) {
      super(element);
      this.sized = sized;
    }

    @Override
    public Collection<E> elements(C container) {
      return container;
    }

    @Override
    public C create(List<E> elements) {
      C container = sized.apply(elements.size());
      container.addAll(elements);
      return container;
    }

    /** Returns an empty container with room for {@code size} elements. */
    public C withRoomFor(int size) {
      return sized.apply(size);
    }
  }

  /** An array of references. */
  public static final class OfObjects<E> extends SequenceType<E[], E> {
    private final E[] empty;

    @SuppressWarnings("unchecked") // The processor passes the erasure of E[].
    OfObjects(Class<?> arrayClass, Slot<E> element) {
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

  /** An array of primitives. */
  public static final class OfPrimitives<A, E> extends SequenceType<A, E> {
    private final Class<A> arrayClass;

    OfPrimitives(Class<A> arrayClass, ValueType<E> element) {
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
}
