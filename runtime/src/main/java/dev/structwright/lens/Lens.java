package dev.structwright.lens;

import org.apache.spark.sql.Column;
import org.jspecify.annotations.Nullable;

/**
 * One value of type {@code A} inside a record {@code R}.
 *
 * @param <R> the record that the lens starts from
 * @param <A> the type of the value
 */
public interface Lens<R, A> extends Traversal<R, A> {
  /** Returns the value, or null if it or a parent is absent. */
  @Nullable A get(R record);

  /** Returns the value as it is stored, for any query on the record's rows. */
  Column toColumn();

  /** Returns the value that {@code next} finds inside this one. */
  <B> Lens<R, B> andThen(Lens<A, B> next);
}
