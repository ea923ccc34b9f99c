package dev.structwright.internal.classic.edit;

import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;

/** Looks through the names that Spark puts around a value. */
final class Aliases {
  private Aliases() {}

  /** Returns {@code value} without the names that {@code Column.as} gave it. */
  static Expression bare(Expression value) {
    return value instanceof Alias alias ? bare(alias.child()) : StructCalls.unlabelled(value);
  }

  /** Returns the metadata that {@code Column.as} gave {@code value}, or null. */
  static @Nullable Metadata explicitMetadata(Expression value) {
    return value instanceof Alias alias && alias.explicitMetadata().isDefined()
        ? alias.explicitMetadata().get()
        : null;
  }
}
