package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.Nullability;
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

  /** Refuses a null at {@code path}, unless the column may be null. */
  public void checkNull(String path) {
    if (!columnNullable()) {
      throw Nullability.refusal(path);
    }
  }

  /** Returns what a null column at {@code path} reads as, or refuses it. */
  public @Nullable T absent(String path) {
    checkNull(path);
    return type.empty(nullable, path);
  }
}
