package dev.structwright.internal.classic.conform;

import dev.structwright.internal.core.schema.DefaultValue;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Makes Catalyst's values of the defaults that {@code @WhenMissing} gives. */
public final class Defaults {
  private Defaults() {}

  /** Returns {@code value}, which the processor has checked against {@code type}. */
  public static @Nullable Object of(DefaultValue value, DataType type) {
    List<DefaultValue> parts = value.parts();
    if (parts == null) {
      Object scalar = value.scalar(type);
      return scalar == null ? null : stored(scalar, type);
    }
    List<TypeNode> kinds = TypeNode.of(type).children();
    @Nullable Object[] values = new Object[parts.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = of(parts.get(i), kinds.get(i % kinds.size()).type());
    }
    if (type instanceof MapType) {
      return new ArrayBasedMapData(everyOther(values, 0), everyOther(values, 1));
    }
    return type instanceof StructType
        ? new GenericInternalRow(values)
        : new GenericArrayData(values);
  }

  private static ArrayData everyOther(@Nullable Object[] values, int first) {
    return new GenericArrayData(
        IntStream.range(0, values.length / 2).mapToObj(i -> values[2 * i + first]).toArray());
  }

  private static Object stored(Object scalar, DataType type) {
    return CatalystTypeConverters.createToCatalystConverter(type).apply(scalar);
  }
}
