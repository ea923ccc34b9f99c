package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.rule.Rules;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.plan.EditRules;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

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
    EditWalk.apply(edit, NewValue.of(edit), new RowDraft(columns, new EditedRows()));
  }

  /** Returns the top-level column with the edit made, under its name and with its metadata. */
  public static Column of(Edit edit, String column) {
    NewValue value = NewValue.of(edit);
    if (value != null
        && Trees.any(
            value.body(), node -> node instanceof Placeholder && !node.equals(value.input()))) {
      throw EditRules.foreignInput(edit.path());
    }
    return SparkShim.column(
        Deferred.map(
            "edit",
            SparkShim.expression(FieldPath.column(column)),
            resolved -> apply(edit, value, resolved, column)));
  }

  private static Expression apply(
      Edit edit, @Nullable NewValue value, Expression column, String name) {

    Rules.installInActiveSession();
    RowDraft row =
        new RowDraft(
            List.of(Expressions.alias(column, name, Expressions.metadataOf(column))),
            new EditedRows());
    EditWalk.apply(edit, value, row);
    return row.columns().get(0);
  }
}
