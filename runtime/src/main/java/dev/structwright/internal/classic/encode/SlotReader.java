package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.Slot;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.jspecify.annotations.Nullable;

/** Reads a value or a null from a {@link Slot}. */
public final class SlotReader<T> {
  private final Slot<T> slot;
  private final Codec.ValueReader<T> reader;
  private final boolean isString;
  final String path;

  public SlotReader(Slot<T> slot, String path) {
    this.slot = slot;
    this.path = path;
    this.isString = ScalarType.is(slot.type(), String.class);
    this.reader = Codec.of(slot.type()).reader(path);
  }

  /** Strings are read directly, because a call that meets many classes cannot be inlined. */
  @SuppressWarnings("unchecked")
  public @Nullable T read(SpecializedGetters in, int ordinal) {
    if (in.isNullAt(ordinal)) {
      return absent();
    }
    T value = isString ? (T) Texts.read(in.getUTF8String(ordinal), path) : reader.read(in, ordinal);
    return value == null ? absent() : value;
  }

  @Nullable T absent() {
    return slot.absent(path);
  }
}
