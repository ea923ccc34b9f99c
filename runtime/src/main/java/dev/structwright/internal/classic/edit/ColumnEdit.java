package dev.structwright.internal.classic.edit;

import dev.structwright.PathException;
import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.rule.Rules;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.path.Names;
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
    EditWalk.apply(edit, new RowDraft(columns, EditedRows.NONE), Names.active());
  }

  /** Returns the top-level column with the edit made, under its name and with its metadata. */
  public static Column of(Edit edit, String column) {
    List<Expression> inputs = new ArrayList<>();
    inputs.add(SparkShim.expression(Columns.named(column)));
    if (edit.change() instanceof Edit.Put put) {
      if (Trees.any(put.value(), node -> node instanceof Placeholder && !node.equals(put.hole()))) {
        throw new PathException(
            edit.path().toString(),
            "The value for "
                + edit.path()
                + " uses the input of another edit's function, which it cannot see. Make it an edit of its own.");
      }
    }
    return SparkShim.column(
        Deferred.of("edit", inputs, resolved -> apply(edit, resolved.get(0), column)));
  }

  private static Expression apply(Edit edit, Expression column, String name) {

    Rules.installInActiveSession();
    RowDraft row =
        new RowDraft(
            List.of(Expressions.alias(column, name, Expressions.metadataOf(column))),
            EditedRows.NONE);
    EditWalk.apply(edit, row, Names.active());
    return row.columns().get(0);
  }
}
