package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.Shape;
import org.jspecify.annotations.Nullable;

/** A type that is stored as another one, which it may also leave null. */
public abstract class WrapperType<A, B> extends ValueType<A> {
  final ValueType<B> stored;

  WrapperType(ValueType<B> stored) {
    this.stored = stored;
  }

  public final ValueType<B> stored() {
    return stored;
  }

  public abstract @Nullable B to(A value, String path);

  public abstract @Nullable A from(B value, String path);

  @Override
  public final ValueType<?> unwrapped() {
    return stored.unwrapped();
  }

  @Override
  public final Shape shape() {
    return stored.shape();
  }
}
