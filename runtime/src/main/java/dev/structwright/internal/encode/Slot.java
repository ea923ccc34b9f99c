package dev.structwright.internal.encode;

import dev.structwright.internal.classic.codegen.RequireValue;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * A place for a value: a component, an element, a map's key or its value.
 *
 * @param nullable whether the Java reference may be null
 */
public record Slot<T>(ValueType<T> type, boolean nullable) {
  /** Whether the column may be null. */
  public boolean columnNullable() {
    return nullable || type.hasEmpty();
  }

  /** Returns Catalyst's form of one value, which the caller may keep. */
  public @Nullable Object encode(@Nullable T value, String path) {
    return value == null
        ? encodeNull(path)
        : type.encoder(path, type.shape().nested()).encode(value);
  }

  @Nullable Object encodeNull(String path) {
    if (!columnNullable()) {
      throw RequireValue.refusal(path);
    }
    return null;
  }

  SlotWriter<T> writer(UnsafeWriter out, String path, DataType kept) {
    return new SlotWriter<>(this, out, path, kept);
  }

  public SlotReader<T> reader(String path) {
    return new SlotReader<>(this, path);
  }
}
