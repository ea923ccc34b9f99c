package dev.structwright.internal.classic.encode;

import dev.structwright.internal.classic.conform.ExactDecimal;
import dev.structwright.internal.core.rows.TimeClasses;
import dev.structwright.internal.core.schema.ScalarEntry;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;

/**
 * The codec of an entry in the type table. It knows only the few classes that entries are stored
 * as.
 */
record ScalarCodec<T>(
    BiFunction<UnsafeWriter, String, ValueWriter<T>> writers,
    Function<String, ValueReader<T>> readers,
    Function<String, ValueEncoder<T>> encoders)
    implements Codec<T> {
  /** Writes a value of a fixed size. */
  private interface Put<T> {
    void put(UnsafeWriter out, int ordinal, T value);
  }

  private static final ScalarCodec<Integer> INT =
      fixed(UnsafeWriter::write, SpecializedGetters::getInt);
  private static final ScalarCodec<Long> LONG =
      fixed(UnsafeWriter::write, SpecializedGetters::getLong);

  private static final Map<Class<?>, ScalarCodec<?>> STORED =
      Map.of(
          Boolean.class,
              ScalarCodec.<Boolean>fixed(UnsafeWriter::write, SpecializedGetters::getBoolean),
          Byte.class, ScalarCodec.<Byte>fixed(UnsafeWriter::write, SpecializedGetters::getByte),
          Short.class, ScalarCodec.<Short>fixed(UnsafeWriter::write, SpecializedGetters::getShort),
          Integer.class, INT,
          Long.class, LONG,
          Float.class, ScalarCodec.<Float>fixed(UnsafeWriter::write, SpecializedGetters::getFloat),
          Double.class,
              ScalarCodec.<Double>fixed(UnsafeWriter::write, SpecializedGetters::getDouble),
          String.class, Texts.codec(),
          // A row that Spark keeps must not share its bytes with a record, so both directions copy.
          byte[].class,
              new ScalarCodec<byte[]>(
                  (out, path) -> out::write,
                  path ->
                      (in, ordinal) ->
                          in instanceof UnsafeRow
                              ? in.getBinary(ordinal)
                              : in.getBinary(ordinal).clone(),
                  path -> byte[]::clone));

  @SuppressWarnings("unchecked") // The codec is chosen by the class S.
  static <T, S> Codec<?> of(ScalarEntry<T, S> entry) {
    ScalarCodec<S> stored = (ScalarCodec<S>) stored(entry.storedAs(), entry.column());
    return entry.javaType().equals(entry.storedAs())
        ? stored
        : stored.converted(entry.to(), entry.from());
  }

  private static ScalarCodec<?> stored(Class<?> type, DataType column) {
    if (column instanceof DecimalType decimal) {
      return decimal(decimal);
    }
    if (type == java.sql.Date.class) {
      return INT.converted(TimeClasses::days, (days, path) -> DateTimeUtils.toJavaDate(days));
    }
    if (type == java.sql.Timestamp.class) {
      return LONG.converted(
          TimeClasses::micros, (micros, path) -> DateTimeUtils.toJavaTimestamp(micros));
    }
    return Objects.requireNonNull(STORED.get(type), type.getName());
  }

  private static <T> ScalarCodec<T> fixed(Put<T> put, ValueReader<T> reader) {
    return new ScalarCodec<>(
        (out, path) -> (ordinal, value) -> put.put(out, ordinal, value),
        path -> reader,
        path -> value -> value);
  }

  private static ScalarCodec<BigDecimal> decimal(DecimalType type) {
    int precision = type.precision();
    int scale = type.scale();
    return new ScalarCodec<>(
        (out, path) -> {
          ExactDecimal exact = new ExactDecimal(type, path);
          return (ordinal, value) -> out.write(ordinal, exact.fit(value), precision, scale);
        },
        path -> (in, ordinal) -> in.getDecimal(ordinal, precision, scale).toJavaBigDecimal(),
        path -> new ExactDecimal(type, path)::fit);
  }

  private <U> ScalarCodec<U> converted(
      ScalarEntry.Converter<U, T> to, ScalarEntry.Converter<T, U> from) {
    return new ScalarCodec<>(
        (out, path) -> {
          ValueWriter<T> writer = writers.apply(out, path);
          return (ordinal, value) -> writer.write(ordinal, to.apply(value, path));
        },
        path -> {
          ValueReader<T> reader = readers.apply(path);
          return (in, ordinal) ->
              from.apply(Objects.requireNonNull(reader.read(in, ordinal)), path);
        },
        path -> {
          ValueEncoder<T> encoder = encoders.apply(path);
          return value -> encoder.encode(to.apply(value, path));
        });
  }

  @Override
  public ValueWriter<T> writer(UnsafeWriter out, String path, DataType kept) {
    return writers.apply(out, path);
  }

  @Override
  public ValueReader<T> reader(String path) {
    return readers.apply(path);
  }

  @Override
  public ValueEncoder<T> encoder(String path, DataType kept) {
    return encoders.apply(path);
  }
}
