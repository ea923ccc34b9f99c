package dev.structwright.internal.encode;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code Optional} or one of its primitive kin. Empty is a null column. */
public final class OptionalType<O, T> extends WrapperType<O, T> {
  private final Function<O, @Nullable T> unwrap;
  private final Function<T, O> wrap;
  private final O empty;

  OptionalType(
      ValueType<T> content, Function<O, @Nullable T> unwrap, Function<T, O> wrap, O empty) {
    super(content);
    this.unwrap = unwrap;
    this.wrap = wrap;
    this.empty = empty;
  }

  @Override
  public @Nullable T to(@Nullable O value, String path) {
    return value == null ? null : unwrap.apply(value);
  }

  @Override
  public O from(@Nullable T value, String path) {
    return value == null ? empty : wrap.apply(value);
  }

  @Override
  boolean hasEmpty() {
    return true;
  }

  @Override
  public O empty(boolean nullable, String path) {
    return empty;
  }
}
