package dev.structwright.lens;

import dev.structwright.PathException;
import dev.structwright.ValueException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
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
   * {@return the value in one side of a join} Spark cannot tell the sides apart by this if both
   * come from one Dataset: give those aliases.
   *
   * @param rows the Dataset whose column it is
   * @throws PathException if the lens leads into a record that a converter stores
   */
  default Column toColumn(Dataset<?> rows) {
    throw notGenerated();
  }

  /**
   * {@return the value under an alias, as in a self-join or a {@code MERGE}}
   *
   * @param alias what {@code Dataset.as} or SQL calls the rows, taken as one name
   * @throws PathException if the lens leads into a record that a converter stores
   */
  default Column toColumn(String alias) {
    throw notGenerated();
  }

  /**
   * {@return a constant as this field stores it} Compare it with {@link #toColumn}, or assign it in
   * a {@code MERGE}.
   *
   * @param value the value, or null
   * @throws ValueException if the field cannot store the value
   */
  default Column lit(@Nullable A value) {
    throw notGenerated();
  }

  /**
   * {@return whether the stored value equals {@code value}} The answer is never null, so {@code
   * not} of it keeps the rows that have no value. Records compare field by field, and sets and maps
   * in any order. Spark can push the test into the source.
   *
   * @param value the value, or null to ask whether it or a parent is absent
   * @throws ValueException if the field cannot store the value
   * @throws PathException if the lens leads into a record that a converter stores
   */
  default Column is(@Nullable A value) {
    return isIn(Collections.singletonList(value));
  }

  /**
   * {@return whether {@link #is} holds for one of the values}
   *
   * @param values the values, of which any may be null
   * @throws ValueException if the field cannot store a value
   * @throws PathException if the lens leads into a record that a converter stores
   */
  @SuppressWarnings("unchecked") // The array is only read.
  default Column isIn(@Nullable A... values) {
    return isIn(Arrays.asList(values));
  }

  /**
   * {@return whether {@link #is} holds for one of the values} It is false if there are none.
   *
   * @param values the values, of which any may be null
   * @throws ValueException if the field cannot store a value
   * @throws PathException if the lens leads into a record that a converter stores
   */
  default Column isIn(Collection<? extends @Nullable A> values) {
    throw notGenerated();
  }

  /**
   * {@return the value of each row, as a typed Dataset} A record has its own columns, and any other
   * value one column, which is null where it is absent. It starts no job.
   *
   * @param rows the records
   * @throws ValueException in a task, if the value is stored as a record and is absent: Spark has
   *     no null rows
   * @throws PathException if the lens leads into a record that a converter stores
   */
  default Dataset<A> select(Dataset<R> rows) {
    throw notGenerated();
  }

  /**
   * {@return the lens on a value inside this one}
   *
   * @param <B> the type of the inner value
   * @param next a lens from a generated {@code lens()} method
   */
  <B> Lens<R, B> andThen(Lens<A, B> next);

  /**
   * The methods that came after the first release have bodies, so that older classes still link.
   */
  private PathException notGenerated() {
    return new PathException(
        "", "Expected a lens from a generated lens() method, but found " + this + ".");
  }
}
