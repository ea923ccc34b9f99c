package dev.structwright.internal.classic.encode;

import org.jspecify.annotations.Nullable;

/** Turns a value that is not null into Catalyst's form of it. */
public interface ValueEncoder<T> {
  @Nullable Object encode(T value);
}
