package dev.structwright.lens;

import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * Many lens writes to a Dataset, as one projection. Get it from a generated {@code
 * FooSchema.edit(rows)}. Writes apply in order, and a function sees the earlier ones. An instance
 * is immutable: each call returns a new one.
 *
 * @param <R> the record
 */
public interface RecordEdits<R> {
  /** Adds the write of {@link Traversal#set(Dataset, Object)}. */
  <A> RecordEdits<R> set(Traversal<R, A> target, @Nullable A value);

  /** Adds the write of {@link Traversal#set(Dataset, Column)}. The column sees no earlier write. */
  RecordEdits<R> set(Traversal<R, ?> target, Column value);

  /** Adds the write of {@link Traversal#modify(Dataset, Function)}. */
  RecordEdits<R> modify(Traversal<R, ?> target, Function<Column, Column> change);

  /** Returns the rows with every write made, and with the schema they had. It starts no job. */
  Dataset<R> apply();
}
