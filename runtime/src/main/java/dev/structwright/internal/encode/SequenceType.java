package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.Shape;
import java.util.Collection;
import java.util.List;

/** A Java container that is stored as an array. */
public abstract class SequenceType<C, E> extends ValueType<C> {
  final Slot<E> element;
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
}
