package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.version.Compatibility;
import org.jspecify.annotations.Nullable;

/**
 * Describes a Java type and its column. A back end does the reading and writing, and {@link Slot}
 * says what may be null.
 */
public abstract class ValueType<T> {
  static {
    Compatibility.check();
  }

  ValueType() {}

  public abstract Shape shape();

  /**
   * Returns the type that decides the column: this one, without optionals, converters and
   * {@code @Scalar} records.
   */
  public ValueType<?> unwrapped() {
    return this;
  }

  /** Whether the type has a value of its own for a null column, as {@code Optional} does. */
  boolean hasEmpty() {
    return false;
  }

  /** Returns what a null column reads as. */
  public @Nullable T empty(boolean nullable, String path) {
    return null;
  }

  /** Returns a place for this type that may hold null. */
  public final Slot<T> nullable() {
    return new Slot<>(this, true);
  }

  /** Returns a place for this type that refuses null. */
  public final Slot<T> required() {
    return new Slot<>(this, false);
  }
}
