package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.PathResolver;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.SessionWindow;
import org.apache.spark.sql.catalyst.expressions.TimeWindow;
import org.apache.spark.sql.catalyst.expressions.WindowExpression;
import org.apache.spark.sql.catalyst.expressions.WindowTime;
import org.jspecify.annotations.Nullable;

/**
 * Handles windows in an edit's function. Spark moves a window function or a time window out of the
 * expression around it, where it can no longer see that expression's arguments. Inside a window,
 * the function's input is therefore read from the row's columns.
 */
final class Windows {
  private static final Set<String> TIME_WINDOWS = Set.of("window", "session_window", "window_time");

  private Windows() {}

  private static boolean isLifted(Expression node) {
    return node instanceof WindowExpression
        || node instanceof TimeWindow
        || node instanceof SessionWindow
        || node instanceof WindowTime
        || (node instanceof UnresolvedFunction call
            && TIME_WINDOWS.contains(call.nameParts().last().toLowerCase(Locale.ROOT)));
  }

  /** Returns the value with its windows bound, or null if none of them reads the input. */
  static @Nullable NewValue bind(NewValue value, FieldPath path, RowDraft row, Names names) {
    if (!Trees.any(value.body(), node -> isLifted(node) && value.input().isIn(node))) {
      return null;
    }
    FieldPath source = value.put().adds() ? path.prefix(path.segments().size() - 1) : path;
    return value.withBody(
        Trees.replace(
            value.body(),
            node -> isLifted(node) ? spelledOut(node, value.input(), source, row, names) : null));
  }

  private static Expression spelledOut(
      Expression window, Placeholder input, FieldPath source, RowDraft row, Names names) {
    List<String> columns = row.members().names();
    if (source.segments().isEmpty()) {
      ParentReads reads = new ParentReads(row.members(), names, "");
      Expression bound = reads.bind(input, window);
      return Argument.substitute(
          bound, argument -> row.read(columns.indexOf(reads.names().get(argument.index()))));
    }
    int column = new PathResolver(source, false).first(new NameIndex(columns, names)).position();
    Expression value =
        PathValue.of(row.members().draft(column).current(), columns.get(column), source, names);
    return input.fill(window, () -> Argument.substitute(value, argument -> row.read(column)));
  }
}
