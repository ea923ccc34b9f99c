package dev.structwright.internal.edit;

import dev.structwright.PathException;
import dev.structwright.internal.catalyst.Argument;
import dev.structwright.internal.catalyst.Deferred;
import dev.structwright.internal.catalyst.Expressions;
import dev.structwright.internal.catalyst.SparkLine;
import dev.structwright.internal.catalyst.Trees;
import dev.structwright.internal.path.Names;
import dev.structwright.internal.rule.Rules;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** One edit as a {@code Column}, which learns its types from the DataFrame it is used on. */
public final class ColumnEdit {
  private ColumnEdit() {}

  /** Throws what the edit would throw on rows of {@code schema}. */
  public static void check(Edit edit, StructType schema) {
    List<NamedExpression> columns = new ArrayList<>();
    for (StructField field : schema.fields()) {
      columns.add(
          Expressions.alias(
              new Argument(0, field.dataType(), field.nullable()), field.name(), field.metadata()));
    }
    Walk.apply(edit, new RowDraft(columns, Input.NONE), Names.active());
  }

  /** Returns the top-level column with the edit made, under its name and with its metadata. */
  public static Column of(Edit edit, String column) {
    List<Expression> inputs = new ArrayList<>();
    inputs.add(SparkLine.expression(Columns.named(column)));
    if (edit.change() instanceof Edit.Put put) {
      if (Trees.any(put.value(), node -> node instanceof Hole && !node.equals(put.hole()))) {
        throw new PathException(
            edit.path().toString(),
            "The value for "
                + edit.path()
                + " uses the input of another edit's function, which it cannot see. Make it an edit of its own.");
      }
    }
    return SparkLine.column(
        Deferred.of("edit", inputs, resolved -> apply(edit, resolved.get(0), column)));
  }

  private static Expression apply(Edit edit, Expression column, String name) {

    Rules.installInActiveSession();
    RowDraft row =
        new RowDraft(
            List.of(Expressions.alias(column, name, Expressions.metadataOf(column))), Input.NONE);
    Walk.apply(edit, row, Names.active());
    return row.columns().get(0);
  }
}
