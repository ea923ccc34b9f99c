package dev.structwright.annotations;

/**
 * Maps a type of your own to one that Structwright stores. Neither method is called with null. One
 * instance serves many threads, and it need not be serializable.
 *
 * @param <A> the type in the record
 * @param <B> the type that decides the column: any supported type
 */
public interface Converter<A, B> {
  /** Returns the value to store. */
  B toColumn(A value);

  /** Returns the value that {@code column} stands for. */
  A fromColumn(B column);
}
