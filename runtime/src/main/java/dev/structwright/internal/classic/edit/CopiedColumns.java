package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.core.plan.EditRules;
import java.util.Locale;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;

/**
 * A column passes its metadata on to a struct that a new value makes of it, and a nested field does
 * not. Spark goes by the kind of expression that stands there, which depends on the other edits.
 * This makes it not matter.
 */
final class CopiedColumns {
  private CopiedColumns() {}

  /**
   * Returns {@code value} with a column in the place of each argument that becomes a named field.
   * An unnamed field keeps its argument, because later edits know it as {@code col1}.
   */
  static Expression shownIn(Expression value, Function<Argument, Expression> columns) {
    return Trees.any(value, CopiedColumns::namesAField) ? withColumns(value, columns) : value;
  }

  private static Expression withColumns(Expression value, Function<Argument, Expression> columns) {
    return Argument.mapInScope(
        value,
        child ->
            child instanceof Argument argument && namesAField(value)
                ? columns.apply(argument)
                : withColumns(child, columns));
  }

  /**
   * Returns {@code value} with the nested {@code field} wherever {@code input} becomes a field, in
   * a form that passes nothing on.
   */
  static Expression hiddenIn(Expression value, Placeholder input, Expression field) {
    boolean makesFields = namesAField(value) || EditRules.namesFieldsItself(function(value));
    return value.mapChildren(
        child ->
            makesFields && input.equals(child)
                ? Relabel.settled(field)
                : hiddenIn(child, input, field));
  }

  /** Returns the name of the function that {@code node} calls, or an empty one. */
  private static String function(Expression node) {
    return node instanceof UnresolvedFunction call
        ? call.nameParts().last().toLowerCase(Locale.ROOT)
        : "";
  }

  private static boolean namesAField(Expression node) {
    return node instanceof Alias
        || node instanceof CreateNamedStruct
        || EditRules.takesFieldNames(function(node));
  }
}
