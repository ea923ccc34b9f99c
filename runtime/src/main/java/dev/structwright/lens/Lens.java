package dev.structwright.lens;

import dev.structwright.PathException;
import org.apache.spark.sql.Column;
import org.jspecify.annotations.Nullable;

/**
 * One value of type {@code A} inside a record {@code R}.
 *
 * @param <R> the record that the lens starts from
 * @param <A> the type of the value
 */
public interface Lens<R, A> extends Traversal<R, A> {
  /**
   * {@return the value, or null if it or a parent is absent}
   *
   * @param record the record, not null
   */
  @Nullable A get(R record);

  /**
   * {@return the value as it is stored, for any query on the record's rows} It is null where the
   * value or a parent is absent.
   *
   * @throws PathException if the lens leads into a record that a converter stores
   */
  Column toColumn();

  /**
   * {@return the lens on a value inside this one}
   *
   * @param <B> the type of the inner value
   * @param next a lens from a generated {@code lens()} method
   */
  <B> Lens<R, B> andThen(Lens<A, B> next);
}
