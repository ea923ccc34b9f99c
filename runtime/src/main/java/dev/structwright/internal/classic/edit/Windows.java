package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.spark.sql.catalyst.analysis.UnresolvedFunction;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.SessionWindow;
import org.apache.spark.sql.catalyst.expressions.TimeWindow;
import org.apache.spark.sql.catalyst.expressions.WindowExpression;
import org.apache.spark.sql.catalyst.expressions.WindowTime;

/**
 * Spark lifts a window function or a time window out of the expression around it, where it could no
 * longer see that expression's arguments. So inside one, a function's input is spelled out from the
 * row.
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

  static boolean readsHole(Edit.Put put) {
    return Trees.any(put.value(), node -> isLifted(node) && put.hole().isIn(node));
  }

  static Edit.Put bind(Edit.Put put, FieldPath path, RowDraft row, Names names) {
    FieldPath source =
        put.given() == Edit.Given.PARENT ? path.prefix(path.segments().size() - 1) : path;
    return put.withValue(
        Trees.replace(
            put.value(),
            node -> isLifted(node) ? spelledOut(node, put.hole(), source, row, names) : null));
  }

  private static Expression spelledOut(
      Expression window, Placeholder hole, FieldPath source, RowDraft row, Names names) {
    List<String> columns = row.members().names();
    if (source.segments().isEmpty()) {
      ParentReads reads = new ParentReads(row.members(), names, "");
      Expression bound = reads.bind(hole, window);
      return Argument.substitute(
          bound, argument -> row.read(columns.indexOf(reads.names().get(argument.index()))));
    }
    int column = names.require(columns, ((Segment.Named) source.segments().get(0)).name(), "");
    Expression value = PathValue.of(row.members().place(column).current(), source, names);
    return hole.fill(window, () -> Argument.substitute(value, argument -> row.read(column)));
  }
}
