package dev.structwright.internal.classic.conform;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.core.schema.DefaultValue;
import dev.structwright.internal.core.schema.Times;
import dev.structwright.internal.core.schema.TypeNode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.YearMonthIntervalType;
import org.jspecify.annotations.Nullable;

/** Makes Catalyst's values of the defaults that {@code @WhenMissing} gives. */
public final class Defaults {
  private Defaults() {}

  /** Returns {@code value}, which the processor has checked against {@code type}. */
  public static @Nullable Object of(DefaultValue value, DataType type) {
    List<DefaultValue> parts = value.parts();
    if (parts == null) {
      return value.text() == null ? null : scalar(value.text(), type);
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

  private static Object scalar(String text, DataType type) {
    if (type instanceof BinaryType) {
      return Base64.getDecoder().decode(text);
    }
    if (type instanceof DateType) {
      return Times.days(LocalDate.parse(text), "");
    }
    if (type.equals(DataTypes.TimestampType)) {
      return Times.micros(Instant.parse(text), "");
    }
    if (type.equals(DataTypes.TimestampNTZType)) {
      return Times.micros(LocalDateTime.parse(text), "");
    }
    if (type instanceof DayTimeIntervalType) {
      return Times.micros(Duration.parse(text), "");
    }
    if (type instanceof YearMonthIntervalType) {
      return Times.months(Period.parse(text), "");
    }
    return Expressions.cast(Expressions.text(text), type).eval(null);
  }
}
