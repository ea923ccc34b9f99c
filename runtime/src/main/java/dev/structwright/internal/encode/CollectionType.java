package dev.structwright.internal.encode;

import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.spark.sql.catalyst.util.ArrayData;

/** A {@code List}, {@code Set} or {@code Collection}. */
final class CollectionType<C extends Collection<E>, E> extends SequenceType<C, E> {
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

  @Override
  ValueReader<C> reader(String path) {
    SlotReader<E> reader = element.reader(path + "[]");
    return (in, ordinal) -> {
      ArrayData array = in.getArray(ordinal);
      int size = array.numElements();
      C container = sized.apply(size);
      for (int i = 0; i < size; i++) {
        container.add(reader.read(array, i));
      }
      return container;
    };
  }
}
