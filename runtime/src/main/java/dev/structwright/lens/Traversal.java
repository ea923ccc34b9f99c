package dev.structwright.lens;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.ValueException;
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
 * <p>A write to a Dataset keeps its schema and starts no job. Its task fails with a {@link
 * ValueException} on null in a non-null field, an unknown enum name or a decimal that does not fit.
 * The call throws {@link PathException} if it leads into a record that a converter stores.
 *
 * @param <R> the record that the traversal starts from
 * @param <A> the type of the values
 */
public interface Traversal<R, A> extends Serializable {
  /**
   * {@return the values in order, as an unmodifiable list} One that is there but null is included.
   *
   * @param record the record, not null
   */
  List<@Nullable A> getAll(R record);

  /**
   * {@return the record with every value replaced} The original is not changed.
   *
   * @param record the record, not null
   * @param value the new value, or null
   * @throws ValueException if null is written to a non-null field, or a constructor throws
   */
  R set(R record, @Nullable A value);

  /**
   * {@return the record with each value changed} The original is not changed.
   *
   * @param record the record, not null
   * @param change makes the new value from the old one. It is not called for null.
   * @throws ValueException if null is written to a non-null field, or a constructor throws
   */
  R modify(R record, Function<? super A, ? extends @Nullable A> change);

  /**
   * {@return the rows with every value replaced by a constant}
   *
   * @param rows the records
   * @param value the new value, or null
   * @throws ValueException at the call, if the record's field cannot store the value
   * @throws SchemaException at the call, if the rows' column is too narrow for it
   */
  Dataset<R> set(Dataset<R> rows, @Nullable A value);

  /**
   * {@return the rows with every value replaced by a column}
   *
   * @param rows the records
   * @param value a column over the input row
   * @throws SchemaException at the call, if its type does not safely convert to the field's
   */
  Dataset<R> set(Dataset<R> rows, Column value);

  /**
   * {@return the rows with each value changed}
   *
   * @param rows the records
   * @param change makes the new column from the old one, which is as stored and may be null
   * @throws SchemaException at the call, if the result does not safely convert to the field's type
   */
  Dataset<R> modify(Dataset<R> rows, Function<Column, Column> change);

  /**
   * {@return the traversal of the values inside each of these}
   *
   * @param <B> the type of the inner values
   * @param next a lens or traversal from a generated {@code lens()} method
   */
  <B> Traversal<R, B> andThen(Traversal<A, B> next);
}
