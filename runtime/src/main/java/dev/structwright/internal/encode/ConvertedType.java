package dev.structwright.internal.encode;

import dev.structwright.ValueException;
import dev.structwright.annotations.Converter;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user's type, stored through their converter. */
final class ConvertedType<A, B> extends WrapperType<A, B> {
  private final Converter<A, B> converter;

  ConvertedType(Converter<A, B> converter, ValueType<B> stored) {
    super(stored);
    this.converter = converter;
  }

  @Override
  public B to(A value, String path) {
    return call("toColumn", converter::toColumn, value, path);
  }

  @Override
  public A from(B value, String path) {
    return call("fromColumn", converter::fromColumn, value, path);
  }

  private <X, Y> Y call(String method, Function<X, Y> conversion, X value, String path) {
    Y result;
    try {
      result = conversion.apply(value);
    } catch (RuntimeException e) {
      throw new ValueException(path, name(method) + " failed on '" + value + "': " + e, e);
    }
    if (result == null) {
      throw new ValueException(
          path,
          "%s returned null for '%s', which would lose it. Return a value, or convert to an Optional."
              .formatted(name(method), value));
    }
    return result;
  }

  private String name(String method) {
    return converter.getClass().getSimpleName() + "." + method;
  }

  @Override
  boolean hasEmpty() {
    return stored.hasEmpty();
  }

  /** Where the stored type is an {@code Optional}, a non-null component is made from its empty. */
  @Override
  public @Nullable A empty(boolean nullable, String path) {
    B empty = nullable ? null : stored.empty(false, path);
    return empty == null ? null : from(empty, path);
  }
}
