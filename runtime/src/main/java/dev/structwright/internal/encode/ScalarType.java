package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.Shape;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;

/** A type whose column has nothing inside. */
final class ScalarType<T> extends ValueType<T> {
  private final Shape shape;
  private final BiFunction<UnsafeWriter, String, ValueWriter<T>> writers;
  private final Function<String, ValueReader<T>> readers;
  private final Function<String, ValueEncoder<T>> encoders;
  private final boolean keepsValuesApart;

  /** A conversion that may refuse its value, by the path. */
  interface Conversion<A, B> {
    B apply(A value, String path);
  }

  /** Writes a value of a fixed size. */
  interface Put<T> {
    void put(UnsafeWriter out, int ordinal, T value);
  }

  ScalarType(
      DataType type,
      BiFunction<UnsafeWriter, String, ValueWriter<T>> writers,
      Function<String, ValueReader<T>> readers,
      Function<String, ValueEncoder<T>> encoders,
      boolean keepsValuesApart) {
    this.shape = new Shape.Scalar(type);
    this.writers = writers;
    this.readers = readers;
    this.encoders = encoders;
    this.keepsValuesApart = keepsValuesApart;
  }

  /** Returns a type that Catalyst holds just as Java does. */
  static <T> ValueType<T> plain(
      DataType type, Put<T> put, ValueReader<T> reader, boolean keepsValuesApart) {
    return new ScalarType<>(
        type,
        (out, path) -> (ordinal, value) -> put.put(out, ordinal, value),
        path -> reader,
        path -> value -> value,
        keepsValuesApart);
  }

  /** Returns a type that is stored as {@code base} is, in a column of {@code type}. */
  static <T, B> ValueType<T> over(
      ValueType<B> base, DataType type, Conversion<T, B> to, Conversion<B, T> from) {
    return new ScalarType<>(
        type,
        (out, path) -> {
          ValueWriter<B> writer = base.writer(out, path, base.shape().nested());
          return (ordinal, value) -> writer.write(ordinal, to.apply(value, path));
        },
        path -> {
          ValueReader<B> reader = base.reader(path);
          return (in, ordinal) ->
              from.apply(Objects.requireNonNull(reader.read(in, ordinal)), path);
        },
        path -> {
          ValueEncoder<B> encoder = base.encoder(path, base.shape().nested());
          return value -> encoder.encode(to.apply(value, path));
        },
        false);
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  ValueWriter<T> writer(UnsafeWriter out, String path, DataType kept) {
    return writers.apply(out, path);
  }

  @Override
  ValueReader<T> reader(String path) {
    return readers.apply(path);
  }

  @Override
  ValueEncoder<T> encoder(String path, DataType kept) {
    return encoders.apply(path);
  }

  @Override
  boolean keepsValuesApart() {
    return keepsValuesApart;
  }
}
