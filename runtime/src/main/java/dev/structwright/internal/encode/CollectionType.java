package dev.structwright.internal.encode;

import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;

/** A {@code List}, {@code Set} or {@code Collection}. */
public final class CollectionType<C extends Collection<E>, E> extends SequenceType<C, E> {
  private final IntFunction<C> sized;

  CollectionType(Slot<E> element, IntFunction<C> sized) {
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
