package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.encode.WrapperType;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the values of one type that are not null. Each conversion is made for one path,
 * which its refusals name.
 */
public interface Codec<T> {
  /** Reads a field of a row or an element of an array. */
  interface ValueReader<T> {
    @Nullable T read(SpecializedGetters in, int ordinal);
  }

  /** Writes a value into a field of a row or an element of an array. */
  interface ValueWriter<T> {
    void write(int ordinal, T value);
  }

  /** Turns a value that is not null into Catalyst's form of it. */
  interface ValueEncoder<T> {
    @Nullable Object encode(T value);
  }

  @SuppressWarnings("unchecked") // Each codec is of the values that its descriptor describes.
  static <T> Codec<T> of(ValueType<T> type) {
    return (Codec<T>) choose(type);
  }

  private static Codec<?> choose(ValueType<?> type) {
    if (type instanceof ScalarType<?> scalar) {
      return ScalarCodec.of(scalar.entry());
    }
    if (type instanceof EnumType<?> constants) {
      return new EnumCodec<>(constants);
    }
    if (type instanceof WrapperType<?, ?> wrapper) {
      return new WrapperCodec<>(wrapper);
    }
    if (type instanceof SequenceType.OfPrimitives<?, ?> array) {
      return new PrimitiveArrayCodec<>(array);
    }
    if (type instanceof SequenceType<?, ?> sequence) {
      return new SequenceCodec<>(sequence);
    }
    return type instanceof MappingType<?, ?> map
        ? new MapCodec<>(map.key(), map.value())
        : new RecordCodec<>((RecordType<?>) type);
  }

  /** Returns Catalyst's form of one value for {@code slot}, which the caller may keep. */
  @SuppressWarnings("unchecked") // The caller passes a value of the slot's type.
  static @Nullable Object encode(Slot<?> slot, @Nullable Object value, String path) {
    if (value == null) {
      slot.checkNull(path);
      return null;
    }
    return ((Codec<Object>) of(slot.type()))
        .encoder(path, slot.type().shape().nested())
        .encode(value);
  }

  /**
   * Returns a writer into {@code out}. It has state, and belongs to one thread.
   *
   * @param kept the type to write, which may lack the nested fields that a query does not read
   */
  ValueWriter<T> writer(UnsafeWriter out, String path, DataType kept);

  /** Returns a reader of values in the type's nested layout. Threads can share it. */
  ValueReader<T> reader(String path);

  /** Returns a converter to Catalyst's values. Each result is valid until its next call. */
  default ValueEncoder<T> encoder(String path, DataType kept) {
    UnsafeRowWriter out = new UnsafeRowWriter(1, 64);
    ValueWriter<T> writer = writer(out, path, kept);
    ValueReader<Object> view =
        kept instanceof StructType struct
            ? (row, ordinal) -> row.getStruct(ordinal, struct.fields().length)
            : kept instanceof ArrayType ? SpecializedGetters::getArray : SpecializedGetters::getMap;
    return value -> {
      out.reset();
      out.zeroOutNullBytes();
      writer.write(0, value);
      return view.read(out.getRow(), 0);
    };
  }
}
