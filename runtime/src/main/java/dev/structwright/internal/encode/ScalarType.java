package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.ScalarEntry;
import dev.structwright.internal.core.schema.Shape;

/** A type whose column has nothing inside. */
public final class ScalarType<T> extends ValueType<T> {
  private final ScalarEntry<T, ?> entry;
  private final Shape shape;

  ScalarType(ScalarEntry<T, ?> entry) {
    this.entry = entry;
    this.shape = new Shape.Scalar(entry.column());
  }

  /**
   * Whether {@code type} is that of {@code javaType} itself, with no converter or {@code Optional}
   * around it.
   */
  public static boolean is(ValueType<?> type, Class<?> javaType) {
    return type instanceof ScalarType<?> scalar && scalar.entry.javaType() == javaType;
  }

  /** Whether {@code type} is a scalar with that trait. */
  public static boolean has(ValueType<?> type, ScalarEntry.Trait trait) {
    return type instanceof ScalarType<?> scalar && scalar.entry.traits().contains(trait);
  }

  public ScalarEntry<T, ?> entry() {
    return entry;
  }

  @Override
  public Shape shape() {
    return shape;
  }
}
