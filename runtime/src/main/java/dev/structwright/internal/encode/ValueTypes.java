package dev.structwright.internal.encode;

import dev.structwright.annotations.Converter;
import dev.structwright.internal.classic.conform.ExactDecimal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;

/**
 * The type table: for each supported Java type, its column and both conversions. Stored data
 * depends on it, so an entry's column type never changes.
 */
public final class ValueTypes {
  public static final ValueType<Boolean> BOOLEAN =
      ScalarType.plain(
          DataTypes.BooleanType, UnsafeWriter::write, SpecializedGetters::getBoolean, true);
  public static final ValueType<Byte> BYTE =
      ScalarType.plain(DataTypes.ByteType, UnsafeWriter::write, SpecializedGetters::getByte, true);
  public static final ValueType<Short> SHORT =
      ScalarType.plain(
          DataTypes.ShortType, UnsafeWriter::write, SpecializedGetters::getShort, true);
  public static final ValueType<Integer> INT =
      ScalarType.plain(
          DataTypes.IntegerType, UnsafeWriter::write, SpecializedGetters::getInt, true);
  public static final ValueType<Long> LONG =
      ScalarType.plain(DataTypes.LongType, UnsafeWriter::write, SpecializedGetters::getLong, true);
  public static final ValueType<Float> FLOAT =
      ScalarType.plain(
          DataTypes.FloatType, UnsafeWriter::write, SpecializedGetters::getFloat, true);
  public static final ValueType<Double> DOUBLE =
      ScalarType.plain(
          DataTypes.DoubleType, UnsafeWriter::write, SpecializedGetters::getDouble, true);
  public static final ValueType<String> STRING = Texts.string();

  /** A row that Spark keeps must not share its bytes with a record, so both directions copy. */
  public static final ValueType<byte[]> BINARY =
      new ScalarType<>(
          DataTypes.BinaryType,
          (out, path) -> out::write,
          path ->
              (in, ordinal) ->
                  in instanceof UnsafeRow ? in.getBinary(ordinal) : in.getBinary(ordinal).clone(),
          path -> byte[]::clone,
          false);

  public static final ValueType<Character> CHAR =
      ScalarType.over(
          STRING, DataTypes.StringType, (value, path) -> value.toString(), Texts::character);
  public static final ValueType<java.util.UUID> UUID =
      ScalarType.over(STRING, DataTypes.StringType, (value, path) -> value.toString(), Texts::uuid);
  public static final ValueType<BigInteger> BIG_INTEGER =
      ScalarType.over(
          decimal(38, 0),
          new DecimalType(38, 0),
          (value, path) -> new BigDecimal(value),
          (value, path) -> value.toBigInteger());
  public static final ValueType<LocalDate> LOCAL_DATE =
      ScalarType.over(
          INT, DataTypes.DateType, Times::days, (days, path) -> LocalDate.ofEpochDay(days));
  public static final ValueType<java.sql.Date> SQL_DATE =
      ScalarType.over(
          INT, DataTypes.DateType, Times::days, (days, path) -> DateTimeUtils.toJavaDate(days));
  public static final ValueType<Instant> INSTANT =
      ScalarType.over(
          LONG, DataTypes.TimestampType, Times::micros, (micros, path) -> Times.instant(micros));
  public static final ValueType<java.sql.Timestamp> SQL_TIMESTAMP =
      ScalarType.over(
          LONG,
          DataTypes.TimestampType,
          Times::micros,
          (micros, path) -> DateTimeUtils.toJavaTimestamp(micros));
  public static final ValueType<LocalDateTime> LOCAL_DATE_TIME =
      ScalarType.over(
          LONG,
          DataTypes.TimestampNTZType,
          Times::micros,
          (micros, path) -> Times.dateTime(micros));
  public static final ValueType<Duration> DURATION =
      ScalarType.over(
          LONG,
          DataTypes.createDayTimeIntervalType(),
          Times::micros,
          (micros, path) -> Times.duration(micros));
  public static final ValueType<Period> PERIOD =
      ScalarType.over(
          INT,
          DataTypes.createYearMonthIntervalType(),
          Times::months,
          (months, path) -> Period.ofMonths(months).normalized());

  public static final ValueType<OptionalInt> OPTIONAL_INT =
      new OptionalType<>(
          INT,
          value -> value.isPresent() ? value.getAsInt() : null,
          OptionalInt::of,
          OptionalInt.empty());
  public static final ValueType<OptionalLong> OPTIONAL_LONG =
      new OptionalType<>(
          LONG,
          value -> value.isPresent() ? value.getAsLong() : null,
          OptionalLong::of,
          OptionalLong.empty());
  public static final ValueType<OptionalDouble> OPTIONAL_DOUBLE =
      new OptionalType<>(
          DOUBLE,
          value -> value.isPresent() ? value.getAsDouble() : null,
          OptionalDouble::of,
          OptionalDouble.empty());

  private ValueTypes() {}

  public static ValueType<BigDecimal> decimal(int precision, int scale) {
    DecimalType type = new DecimalType(precision, scale);
    return new ScalarType<>(
        type,
        (out, path) -> {
          ExactDecimal exact = new ExactDecimal(type, path);
          return (ordinal, value) -> out.write(ordinal, exact.fit(value), precision, scale);
        },
        path -> (in, ordinal) -> in.getDecimal(ordinal, precision, scale).toJavaBigDecimal(),
        path -> new ExactDecimal(type, path)::fit,
        false);
  }

  public static <E extends Enum<E>> ValueType<E> enumOf(Class<E> type) {
    return new EnumType<>(type);
  }

  public static <T> ValueType<Optional<T>> optional(ValueType<T> content) {
    return new OptionalType<>(content, value -> value.orElse(null), Optional::of, Optional.empty());
  }

  public static <E> ValueType<List<E>> list(Slot<E> element) {
    return new CollectionType<>(element, ArrayList::new);
  }

  public static <E> ValueType<Collection<E>> collection(Slot<E> element) {
    return new CollectionType<>(element, ArrayList::new);
  }

  public static <E> ValueType<Set<E>> set(Slot<E> element) {
    return new CollectionType<>(element, size -> new LinkedHashSet<>(MappingType.capacity(size)));
  }

  /** Returns the type of an array of references. {@code arrayClass} is its erasure. */
  public static <E> ValueType<E[]> array(Class<?> arrayClass, Slot<E> element) {
    return new ObjectArrayType<>(arrayClass, element);
  }

  /** Returns the type of an array of primitives, whose boxes are {@code element}. */
  public static <A, E> ValueType<A> primitiveArray(Class<A> arrayClass, ValueType<E> element) {
    return new PrimitiveArrayType<>(arrayClass, element);
  }

  public static <K, V> ValueType<Map<K, V>> map(ValueType<K> key, Slot<V> value) {
    return new MappingType<>(key.required(), value);
  }

  public static <A, B> ValueType<A> converted(Converter<A, B> converter, ValueType<B> stored) {
    return new ConvertedType<>(converter, stored);
  }
}
