package dev.structwright.internal.classic.encode;

import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.jspecify.annotations.Nullable;

/** Reads a field of a row or an element of an array. */
interface ValueReader<T> {
  @Nullable T read(SpecializedGetters in, int ordinal);
}
