package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Captured;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.StructRebuild;
import dev.structwright.internal.classic.codegen.Trees;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.MapKeys;
import org.apache.spark.sql.catalyst.expressions.MapValues;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the picks that the {@link Simplifier} could not move inside an edit in their step of the
 * plan. Spark takes two picks in a row for a stored path, whatever they start from, and moves them
 * to an earlier step. Below an outer join they would miss the rows whose null the edit fills, and
 * Spark would prune fields that the edit reads.
 */
final class HeldPicks {
  private HeldPicks() {}

  static Expression in(Expression tree) {
    return Trees.replace(tree, HeldPicks::held);
  }

  /** Makes the picks start from an argument, which Spark does not follow. */
  private static @Nullable Expression held(Expression picks) {
    if (!isStep(picks) || !isStep(Picks.source(picks))) {
      return null;
    }
    Expression start = picks;
    while (isStep(start)) {
      start = Picks.source(start);
    }
    if (!(start instanceof ContentEdit || start instanceof StructRebuild) || mayMove(start)) {
      return null;
    }
    Argument value = Selector.WHOLE.argument(start.dataType(), start.nullable());
    return ContentEdit.of(in(start), Selector.WHOLE, List.of(from(picks, value)), "");
  }

  private static boolean isStep(Expression node) {
    return Picks.isPick(node) || node instanceof MapValues || node instanceof MapKeys;
  }

  /** Whether the edit reads one stored path and nothing else, and is null where that is. */
  private static boolean mayMove(Expression edit) {
    List<Expression> inputs = Trees.children(edit);
    return Picks.isPath(inputs.get(0))
        && !Captured.isIn(edit)
        && inputs.stream().skip(1).allMatch(body -> body.references().isEmpty());
  }

  private static Expression from(Expression picks, Expression start) {
    return isStep(picks) ? Trees.withSource(picks, from(Picks.source(picks), start)) : start;
  }
}
