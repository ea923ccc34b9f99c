package dev.structwright.internal.encode;

import dev.structwright.internal.classic.codegen.RequireValue;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeArrayWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.Platform;

/** An array of primitives. Numbers and booleans move in bulk, without boxing. */
final class PrimitiveArrayType<A, E> extends SequenceType<A, E> {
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

  @Override
  ValueWriter<A> writer(UnsafeWriter out, String path, DataType kept) {
    if (arrayClass == char[].class) {
      return super.writer(out, path, kept);
    }
    int width = SlotWriter.width(element.type().shape().nested());
    UnsafeArrayWriter array = new UnsafeArrayWriter(out, width);
    return (ordinal, container) -> {
      int start = out.cursor();
      int size = Array.getLength(container);
      array.initialize(size);
      long first = (long) start + UnsafeArrayData.calculateHeaderPortionInBytes(size);
      Platform.copyMemory(
          container, firstElement(width), out.getBuffer(), first, (long) size * width);
      out.setOffsetAndSizeFromPreviousCursor(ordinal, start);
    };
  }

  private static int firstElement(int width) {
    return switch (width) {
      case Byte.BYTES -> Platform.BOOLEAN_ARRAY_OFFSET;
      case Short.BYTES -> Platform.SHORT_ARRAY_OFFSET;
      case Integer.BYTES -> Platform.INT_ARRAY_OFFSET;
      default -> Platform.LONG_ARRAY_OFFSET;
    };
  }

  @Override
  ValueReader<A> reader(String path) {
    Function<ArrayData, Object> bulk = bulkReader(path + "[]");
    return (in, ordinal) -> {
      ArrayData array = in.getArray(ordinal);
      for (int i = 0; i < array.numElements(); i++) {
        if (array.isNullAt(i)) {
          throw RequireValue.refusal(path + "[]");
        }
      }
      return arrayClass.cast(bulk.apply(array));
    };
  }

  private Function<ArrayData, Object> bulkReader(String path) {
    return switch (arrayClass.getComponentType().getName()) {
      case "boolean" -> ArrayData::toBooleanArray;
      case "short" -> ArrayData::toShortArray;
      case "int" -> ArrayData::toIntArray;
      case "long" -> ArrayData::toLongArray;
      case "float" -> ArrayData::toFloatArray;
      case "double" -> ArrayData::toDoubleArray;
      default ->
          array -> {
            char[] chars = new char[array.numElements()];
            for (int i = 0; i < chars.length; i++) {
              chars[i] = Texts.character(array.getUTF8String(i).toString(), path);
            }
            return chars;
          };
    };
  }
}
