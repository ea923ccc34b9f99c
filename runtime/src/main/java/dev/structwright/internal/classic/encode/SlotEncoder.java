package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.SlotHandle;
import org.jspecify.annotations.Nullable;

/** Turns the values of a slot into Catalyst's. It has state, and belongs to one thread. */
public final class SlotEncoder {
  private final Slot<?> slot;
  private final String path;
  private final Codec.ValueEncoder<Object> encoder;

  @SuppressWarnings("unchecked") // Spark hands over values as objects.
  public SlotEncoder(SlotHandle handle) {
    this.slot = handle.slot();
    this.path = handle.path();
    this.encoder =
        (Codec.ValueEncoder<Object>)
            Codec.of(slot.type()).encoder(path, slot.type().shape().nested());
  }

  /** Returns the stored value, which is valid until the next call. */
  public @Nullable Object encode(@Nullable Object value) {
    if (value == null) {
      slot.checkNull(path);
      return null;
    }
    return encoder.encode(value);
  }
}
