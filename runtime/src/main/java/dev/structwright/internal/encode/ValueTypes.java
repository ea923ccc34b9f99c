package dev.structwright.internal.encode;

import dev.structwright.annotations.Converter;
import dev.structwright.internal.core.schema.TypeTable;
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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives generated code the descriptor of each type. */
public final class ValueTypes {

  // Code that version 0.1.0 generated names these. Later code calls of(Class), so a new type
  // needs no constant.

  public static final ValueType<Boolean> BOOLEAN = of(Boolean.class);
  public static final ValueType<Byte> BYTE = of(Byte.class);
  public static final ValueType<Short> SHORT = of(Short.class);
  public static final ValueType<Integer> INT = of(Integer.class);
  public static final ValueType<Long> LONG = of(Long.class);
  public static final ValueType<Float> FLOAT = of(Float.class);
  public static final ValueType<Double> DOUBLE = of(Double.class);
  public static final ValueType<String> STRING = of(String.class);
  public static final ValueType<byte[]> BINARY = of(byte[].class);
  public static final ValueType<Character> CHAR = of(Character.class);
  public static final ValueType<java.util.UUID> UUID = of(java.util.UUID.class);
  public static final ValueType<BigInteger> BIG_INTEGER = of(BigInteger.class);
  public static final ValueType<LocalDate> LOCAL_DATE = of(LocalDate.class);
  public static final ValueType<java.sql.Date> SQL_DATE = of(java.sql.Date.class);
  public static final ValueType<Instant> INSTANT = of(Instant.class);
  public static final ValueType<java.sql.Timestamp> SQL_TIMESTAMP = of(java.sql.Timestamp.class);
  public static final ValueType<LocalDateTime> LOCAL_DATE_TIME = of(LocalDateTime.class);
  public static final ValueType<Duration> DURATION = of(Duration.class);
  public static final ValueType<Period> PERIOD = of(Period.class);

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

  public static <T> ValueType<T> of(Class<T> javaType) {
    return new ScalarType<>(TypeTable.of(javaType));
  }

  public static ValueType<BigDecimal> decimal(int precision, int scale) {
    return new ScalarType<>(TypeTable.decimal(precision, scale));
  }

  public static <E extends Enum<E>> ValueType<E> enumOf(Class<E> type) {
    return new EnumType<>(type, null);
  }

  /**
   * Returns the type of an enum whose constant {@code fallback} stands for any name that it lacks.
   */
  public static <E extends Enum<E>> ValueType<E> enumOf(Class<E> type, String fallback) {
    return new EnumType<>(type, fallback);
  }

  public static <T> ValueType<Optional<T>> optional(ValueType<T> content) {
    return new OptionalType<>(content, value -> value.orElse(null), Optional::of, Optional.empty());
  }

  public static <E> ValueType<List<E>> list(Slot<E> element) {
    return new SequenceType.OfCollection<>(element, ArrayList::new);
  }

  public static <E> ValueType<Collection<E>> collection(Slot<E> element) {
    return new SequenceType.OfCollection<>(element, ArrayList::new);
  }

  public static <E> ValueType<Set<E>> set(Slot<E> element) {
    return new SequenceType.OfCollection<>(
        element, size -> new LinkedHashSet<>(MappingType.capacity(size)));
  }

  /** Returns the type of an array of references. {@code arrayClass} is its erasure. */
  public static <E> ValueType<E[]> array(Class<?> arrayClass, Slot<E> element) {
    return new SequenceType.OfObjects<>(arrayClass, element);
  }

  /** Returns the type of an array of primitives, whose boxes are {@code element}. */
  public static <A, E> ValueType<A> primitiveArray(Class<A> arrayClass, ValueType<E> element) {
    return new SequenceType.OfPrimitives<>(arrayClass, element);
  }

  public static <K, V> ValueType<Map<K, V>> map(ValueType<K> key, Slot<V> value) {
    return new MappingType<>(key.required(), value);
  }

  public static <A, B> ValueType<A> converted(Converter<A, B> converter, ValueType<B> stored) {
    return new ConvertedType<>(converter, stored);
  }

  /** Returns the type of a {@code @Scalar} record. {@code recordClass} is its erasure. */
  public static <A, B> ValueType<A> scalarRecord(
      Class<?> recordClass,
      Function<A, @Nullable B> accessor,
      Function<B, A> constructor,
      ValueType<B> stored) {
    return new ScalarRecordType<>(recordClass, accessor, constructor, stored);
  }
}
