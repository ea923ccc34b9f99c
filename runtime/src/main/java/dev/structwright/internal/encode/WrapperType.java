package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.Shape;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** A type that is stored as another one, which it may also leave null. */
abstract class WrapperType<A, B> extends ValueType<A> {
  final ValueType<B> stored;

  WrapperType(ValueType<B> stored) {
    this.stored = stored;
  }

  abstract @Nullable B to(A value, String path);

  abstract @Nullable A from(B value, String path);

  @Override
  public final ValueType<?> unwrapped() {
    return stored.unwrapped();
  }

  @Override
  public final Shape shape() {
    return stored.shape();
  }

  @Override
  final ValueWriter<A> writer(UnsafeWriter out, String path, DataType kept) {
    SlotWriter<B> writer = stored.nullable().writer(out, path, kept);
    return (ordinal, value) -> writer.write(ordinal, to(value, path));
  }

  @Override
  final ValueEncoder<A> encoder(String path, DataType kept) {
    ValueEncoder<B> encoder = stored.encoder(path, kept);
    return value -> {
      B content = to(value, path);
      return content == null ? null : encoder.encode(content);
    };
  }

  @Override
  final ValueReader<A> reader(String path) {
    ValueReader<B> reader = stored.reader(path);
    return (in, ordinal) -> {
      B content = reader.read(in, ordinal);
      return content == null ? null : from(content, path);
    };
  }
}
