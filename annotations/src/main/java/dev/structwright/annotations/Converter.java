package dev.structwright.annotations;

/**
 * Maps a type of your own to one that Structwright stores. Null stays null without a call, and
 * neither method may return null. One instance serves many threads, and it need not be
 * serializable.
 *
 * <p>The methods run in tasks, perhaps more than once for a value, and on the driver for constants
 * and collected rows. An exception from either becomes the cause of a {@code ValueException}.
 *
 * @param <A> the type in the record
 * @param <B> the type that decides the column: any supported type
 */
public interface Converter<A, B> {
  /**
   * {@return the value to store}
   *
   * @param value the component's value, never null
   */
  B toColumn(A value);

  /**
   * {@return the component's value}
   *
   * @param column the stored value, never null
   */
  A fromColumn(B column);
}
