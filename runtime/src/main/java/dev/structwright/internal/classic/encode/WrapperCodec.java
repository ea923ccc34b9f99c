package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.WrapperType;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;

/**
 * The codec of an {@code Optional} or a converted type, which is stored as another type or as null.
 */
record WrapperCodec<A, B>(WrapperType<A, B> type) implements Codec<A> {
  @Override
  public ValueWriter<A> writer(UnsafeWriter out, String path, DataType kept) {
    SlotWriter<B> writer = new SlotWriter<>(type.stored().nullable(), out, path, kept);
    return (ordinal, value) -> writer.write(ordinal, type.to(value, path));
  }

  @Override
  public ValueEncoder<A> encoder(String path, DataType kept) {
    ValueEncoder<B> encoder = Codec.of(type.stored()).encoder(path, kept);
    return value -> {
      B content = type.to(value, path);
      return content == null ? null : encoder.encode(content);
    };
  }

  @Override
  public ValueReader<A> reader(String path) {
    ValueReader<B> reader = Codec.of(type.stored()).reader(path);
    return (in, ordinal) -> {
      B content = reader.read(in, ordinal);
      return content == null ? null : type.from(content, path);
    };
  }
}
