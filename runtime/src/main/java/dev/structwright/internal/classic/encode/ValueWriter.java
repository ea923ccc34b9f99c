package dev.structwright.internal.classic.encode;

/** Writes a value into a field of a row or an element of an array. */
interface ValueWriter<T> {
  void write(int ordinal, T value);
}
