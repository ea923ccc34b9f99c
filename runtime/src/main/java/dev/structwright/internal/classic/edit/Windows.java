package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.plan.EditRules;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.PythonUDF;
import org.apache.spark.sql.catalyst.expressions.SessionWindow;
import org.apache.spark.sql.catalyst.expressions.TimeWindow;
import org.apache.spark.sql.catalyst.expressions.WindowExpression;
import org.apache.spark.sql.catalyst.expressions.WindowTime;
import org.jspecify.annotations.Nullable;

/**
 * Handles windows in an edit's function. Spark moves a window function or a time window out of the
 * expression around it, where it can no longer see that expression's arguments. Inside a window,
 * the function's input is therefore read from the row's columns. A Python UDF is moved in the same
 * way, and counts as a window here.
 */
final class Windows {

  private Windows() {}

  private static boolean isLifted(Expression node) {
    return node instanceof WindowExpression
        || node instanceof PythonUDF
        || node instanceof TimeWindow
        || node instanceof SessionWindow
        || node instanceof WindowTime
        || (node instanceof UnresolvedFunction call
            && EditRules.isTimeWindow(call.nameParts().last()));
  }

  /** Returns the value with its windows bound, or null if none of them reads the input. */
  static @Nullable NewValue bind(NewValue value, FieldPath path, RowDraft row) {
    if (!Trees.any(value.body(), node -> isLifted(node) && value.input().isIn(node))) {
      return null;
    }
    FieldPath source = value.put().adds() ? path.prefix(path.segments().size() - 1) : path;
    return inWindows(value, window -> spelledOut(window, value.input(), source, row));
  }

  /** Returns the value with the reads of {@code compute} bound, where a window has them. */
  static NewValue bindReads(NewValue value, FieldPath path, RowDraft row) {
    NewValue bound = value;
    for (Edit.Read read : value.put().reads()) {
      Placeholder input = Placeholder.of(read.input());
      FieldPath start = path.prefix(read.depth());
      bound =
          inWindows(
              bound,
              window ->
                  input.fill(
                      window,
                      () -> {
                        requireOnePerRow(start);
                        return fromRow(start.append(read.rest()), row);
                      }));
    }
    return bound;
  }

  private static void requireOnePerRow(FieldPath path) {
    String parent = "";
    for (Segment step : path.segments()) {
      String next = FieldPath.after(parent, step);
      if (PathValue.all(step) != null) {
        throw EditRules.windowInLoop(next, parent);
      }
      parent = next;
    }
  }

  private static NewValue inWindows(NewValue value, UnaryOperator<Expression> change) {
    return value.withBody(
        Trees.replace(value.body(), node -> isLifted(node) ? change.apply(node) : null));
  }

  private static Expression spelledOut(
      Expression window, Placeholder input, FieldPath source, RowDraft row) {
    if (!source.segments().isEmpty()) {
      Expression picked = Trees.replace(window, node -> unchangedField(node, input, source, row));
      return input.fill(picked, () -> fromRow(source, row));
    }
    ParentReads reads = new ParentReads(row.members(), "");
    Expression bound = reads.bind(input, window);
    return Argument.substitute(
        bound, argument -> row.read(row.members().position(reads.names().get(argument.index()))));
  }

  /** Returns the field that {@code node} picks from the input, if no edit has changed it. */
  private static @Nullable Expression unchangedField(
      Expression node, Placeholder input, FieldPath source, RowDraft row) {
    String name = Expressions.fieldName(node);
    return name != null && input.equals(Trees.children(node).get(0))
        ? row.unchanged(source.append(FieldPath.of(name)))
        : null;
  }

  private static Expression fromRow(FieldPath path, RowDraft row) {
    Expression unchanged = row.unchanged(path);
    if (unchanged != null) {
      return unchanged;
    }
    NameIndex columns = row.members().names();
    int column = new PathResolver(path, false).first(columns).position();
    Expression value =
        PathValue.of(
            row.members().draft(column).current(),
            columns.fields().get(column),
            path,
            columns.rule());
    return Argument.substitute(value, argument -> row.read(column));
  }
}
