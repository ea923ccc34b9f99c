package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.plan.Edit;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Edit.Put} as expressions.
 *
 * @param body the new value, with {@code input} wherever the user's function has used its argument
 */
record NewValue(Placeholder input, Expression body, Edit.Put put) {
  /** Returns the value that {@code edit} puts, or null if it renames or drops. */
  static @Nullable NewValue of(Edit edit) {
    return edit.change() instanceof Edit.Put put
        ? new NewValue(
            (Placeholder) SparkShim.expression(put.input()), SparkShim.expression(put.value()), put)
        : null;
  }

  NewValue withBody(Expression other) {
    return new NewValue(input, other, put);
  }
}
