package dev.structwright.internal.classic.encode;

import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.core.schema.TypeTable;
import dev.structwright.internal.encode.SequenceType;
import java.lang.reflect.Array;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeArrayWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.Platform;

/** The codec of an array of primitives. Numbers and booleans move in bulk, without boxing. */
record PrimitiveArrayCodec<A>(SequenceType.OfPrimitives<A, ?> type) implements Codec<A> {
  @Override
  public ValueWriter<A> writer(UnsafeWriter out, String path, DataType kept) {
    if (type.arrayClass() == char[].class) {
      return new SequenceCodec<>(type).writer(out, path, kept);
    }
    int width = SlotWriter.width(type.element().type().shape().nested());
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
  public ValueReader<A> reader(String path) {
    Class<A> arrayClass = type.arrayClass();
    Function<ArrayData, Object> bulk = bulkReader(path + "[]");
    return (in, ordinal) -> {
      ArrayData array = in.getArray(ordinal);
      for (int i = 0; i < array.numElements(); i++) {
        if (array.isNullAt(i)) {
          throw Nullability.refusal(path + "[]");
        }
      }
      return arrayClass.cast(bulk.apply(array));
    };
  }

  private Function<ArrayData, Object> bulkReader(String path) {
    return switch (type.arrayClass().getComponentType().getName()) {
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
              chars[i] = TypeTable.character(array.getUTF8String(i).toString(), path);
            }
            return chars;
          };
    };
  }
}
