package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.PassThrough;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.shim.Refusing;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Coalesce;
import org.apache.spark.sql.catalyst.expressions.EqualNullSafe;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.aggregate.Count;
import org.apache.spark.sql.catalyst.plans.logical.Aggregate;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;

/** Marks a value as nullable, so that Spark does not fold a null test of it into a constant. */
final class MaybeNull extends PassThrough {
  private static final long serialVersionUID = 1L;

  private MaybeNull(Expression value) {
    super("maybe_null", value, new Typing(null, true));
  }

  /**
   * Marks the non-null operands of null tests in the steps that follow a check. This is a step of
   * analysis, because the optimizer folds such a test before any injected rule runs.
   */
  static LogicalPlan marked(LogicalPlan plan) {
    if (plan.analyzed()) {
      return plan;
    }
    LogicalPlan step = plan.mapChildren(MaybeNull::marked);
    boolean filter = step instanceof Filter;
    if (!(filter || step instanceof Project || step instanceof Aggregate || step instanceof Join)
        || !step.resolved()) {
      return step;
    }
    Predicate<Expression> folds =
        node ->
            (Picks.isNullTest(node) || node instanceof Count || (filter && foldsInAFilter(node)))
                && Trees.children(node).stream().anyMatch(MaybeNull::isTakenForNonNull);
    if (!Plans.has(step, folds)
        || !step.children()
            .exists(
                input -> input.exists(earlier -> Plans.has(earlier, Refusing.class::isInstance)))) {
      return step;
    }
    UnaryOperator<Expression> mark =
        operand -> isTakenForNonNull(operand) ? new MaybeNull(operand) : operand;
    return step.mapExpressions(
        tree ->
            Trees.bottomUp(tree, node -> folds.test(node) ? node.mapChildren(mark::apply) : node));
  }

  /**
   * Finds nodes that need the mark only in a filter. Elsewhere they still read the value after
   * folding, so its check still runs.
   */
  private static boolean foldsInAFilter(Expression node) {
    return node instanceof Coalesce
        || node instanceof EqualNullSafe
        || (node instanceof BinaryComparison comparison
            && comparison.left().semanticEquals(comparison.right()));
  }

  private static boolean isTakenForNonNull(Expression operand) {
    return !operand.nullable() && !operand.references().isEmpty();
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new MaybeNull(children.get(0));
  }
}
