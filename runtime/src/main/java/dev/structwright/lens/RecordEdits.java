package dev.structwright.lens;

import dev.structwright.SchemaException;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * Many lens writes to a Dataset, as one projection. Get it from a generated {@code
 * FooSchema.edit(rows)}. Writes apply in order, and a function sees the earlier ones. An instance
 * is immutable. Each write throws as {@link Traversal}'s does, but types are checked by {@link
 * #apply}.
 *
 * @param <R> the record
 */
public interface RecordEdits<R> {
  /**
   * {@return these writes and that of {@link Traversal#set(Dataset, Object)}}
   *
   * @param <A> the type of the value
   * @param target where to write
   * @param value the new value, or null
   */
  <A> RecordEdits<R> set(Traversal<R, A> target, @Nullable A value);

  /**
   * {@return these writes and that of {@link Traversal#set(Dataset, Column)}}
   *
   * @param target where to write
   * @param value a column over the input row, which sees no earlier write
   */
  RecordEdits<R> set(Traversal<R, ?> target, Column value);

  /**
   * {@return these writes and that of {@link Traversal#modify(Dataset, Function)}}
   *
   * @param target where to write
   * @param change makes the new column from the old one
   */
  RecordEdits<R> modify(Traversal<R, ?> target, Function<Column, Column> change);

  /**
   * {@return the rows with every write made, and with the schema they had} It starts no job.
   *
   * @throws SchemaException if a written type does not safely convert to its field's
   */
  Dataset<R> apply();
}
