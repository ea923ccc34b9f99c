package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.SequenceType.OfCollection;
import dev.structwright.internal.encode.SequenceType.OfObjects;
import java.util.Collection;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;

/** The codec of a collection, or of an array of references. */
record SequenceCodec<C, E>(SequenceType<C, E> type) implements Codec<C> {
  @Override
  public ValueWriter<C> writer(UnsafeWriter out, String path, DataType kept) {
    ArrayWriter<E> array =
        new ArrayWriter<>(type.element(), out, path + "[]", ((ArrayType) kept).elementType());
    return (ordinal, container) -> {
      int start = out.cursor();
      array.append(type.elements(container));
      out.setOffsetAndSizeFromPreviousCursor(ordinal, start);
    };
  }

  @Override
  @SuppressWarnings("unchecked") // C is the array or the collection that the descriptor makes.
  public ValueReader<C> reader(String path) {
    if (type instanceof OfCollection<?, ?>
        && type.element().type() instanceof RecordType<E> record) {
      return (ValueReader<C>) recordsReader((OfCollection<?, E>) type, record, path + "[]");
    }
    SlotReader<E> reader = new SlotReader<>(type.element(), path + "[]");
    return (ValueReader<C>)
        (type instanceof OfObjects<?> arrays
            ? arrayReader(arrays, reader)
            : collectionReader((OfCollection<?, E>) type, reader));
  }

  private static <E> ValueReader<Collection<E>> collectionReader(
      OfCollection<?, E> type, SlotReader<E> reader) {
    return (in, ordinal) -> {
      ArrayData array = in.getArray(ordinal);
      int size = array.numElements();
      Collection<E> container = type.withRoomFor(size);
      for (int i = 0; i < size; i++) {
        container.add(reader.read(array, i));
      }
      return container;
    };
  }

  /**
   * Has a loop of its own, in which the JIT meets only records and can inline their constructors.
   */
  private static <E> ValueReader<Collection<E>> recordsReader(
      OfCollection<?, E> type, RecordType<E> record, String path) {
    SlotReader<?>[] fields = RecordCodec.readers(record, path);
    return (in, ordinal) -> {
      ArrayData array = in.getArray(ordinal);
      int size = array.numElements();
      Collection<E> container = type.withRoomFor(size);
      for (int i = 0; i < size; i++) {
        if (array.isNullAt(i)) {
          type.element().checkNull(path);
          container.add(null);
        } else {
          container.add(record.construct(BinaryFieldReader.ofStruct(array, i, fields, path)));
        }
      }
      return container;
    };
  }

  @SuppressWarnings("NullAway") // An element is null only where its slot allows it.
  private static ValueReader<Object[]> arrayReader(OfObjects<?> type, SlotReader<?> reader) {
    return (in, ordinal) -> {
      ArrayData array = in.getArray(ordinal);
      Object[] container = type.ofLength(array.numElements());
      for (int i = 0; i < container.length; i++) {
        container[i] = reader.read(array, i);
      }
      return container;
    };
  }
}
