package dev.structwright.lens;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * Any number of values of type {@code A} inside a record {@code R}, on a Dataset or in memory.
 *
 * <p>Under a null or empty parent, a missing key or an index out of range there is no value, and a
 * write changes nothing. An {@code Optional} is seen as its content, with null for empty. An
 * instance is immutable and serializable, and threads can share it.
 *
 * @param <R> the record that the traversal starts from
 * @param <A> the type of the values
 */
public interface Traversal<R, A> extends Serializable {
  /** Returns the values, in order. A value that is there but null is in the list. */
  List<@Nullable A> getAll(R record);

  /** Returns a copy of {@code record} with every value replaced. */
  R set(R record, @Nullable A value);

  /** Returns a copy of {@code record} with a function of each value that is not null. */
  R modify(R record, Function<? super A, ? extends @Nullable A> change);

  /** Returns the rows with every value replaced, and with the schema they had. */
  Dataset<R> set(Dataset<R> rows, @Nullable A value);

  /** Like {@link #modify(Dataset, Function)}, with a column that reads the input row. */
  Dataset<R> set(Dataset<R> rows, Column value);

  /**
   * Returns the rows with a function of each value, and with the schema they had. The function gets
   * the value as it is stored, also where that is null. Null in a non-null field fails the task.
   *
   * @throws dev.structwright.SchemaException if the result's type does not safely convert
   */
  Dataset<R> modify(Dataset<R> rows, Function<Column, Column> change);

  /** Returns the values that {@code next} finds inside each of these. */
  <B> Traversal<R, B> andThen(Traversal<A, B> next);
}
