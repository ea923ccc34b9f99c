package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.plan.Edit;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Edit.Put} as expressions.
 *
 * @param body the new value, with {@code input} wherever the user's function has used its argument
 */
record NewValue(Placeholder input, Expression body, Edit.Put put) {
  /** Returns the value that {@code edit} puts, or null if it puts none. */
  static @Nullable NewValue of(Edit edit) {
    return edit.change() instanceof Edit.Put put
        ? new NewValue(Placeholder.of(put.input()), SparkShim.expression(put.value()), put)
        : null;
  }

  /**
   * Returns the reads that start {@code depth} steps from the row, and that the body still uses.
   */
  List<Edit.Read> readsAt(int depth) {
    return put.reads().stream()
        .filter(read -> read.depth() == depth && Placeholder.of(read.input()).isIn(body))
        .toList();
  }

  /** Returns this value with the resolved {@code value} in the place of a read. */
  NewValue reading(Edit.Read read, Expression value) {
    Placeholder place = Placeholder.of(read.input());
    Expression ready =
        value instanceof GetStructField && value.resolved() && !place.equals(StructCalls.bare(body))
            ? CopiedColumns.hiddenIn(body, place, value)
            : body;
    return withBody(place.fill(ready, () -> Expressions.asColumn(value)));
  }

  NewValue withBody(Expression other) {
    return new NewValue(input, other, put);
  }
}
