package dev.structwright.internal.rule;

import dev.structwright.internal.catalyst.PassThrough;
import dev.structwright.internal.catalyst.RequireValue;
import dev.structwright.internal.catalyst.Trees;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Coalesce;
import org.apache.spark.sql.catalyst.expressions.EqualNullSafe;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;

/** Says that a value may be null, so that Spark does not work out a test for null beforehand. */
final class MaybeNull extends PassThrough {
  private static final long serialVersionUID = 1L;

  private MaybeNull(Expression value) {
    super(value);
  }

  /**
   * Marks the non-null operands of null tests in the filters that follow a check. This is a step of
   * analysis, because the optimizer folds such a test before any injected rule runs.
   */
  static LogicalPlan inFilters(LogicalPlan plan) {
    if (plan.analyzed()) {
      return plan;
    }
    LogicalPlan step = plan.mapChildren(MaybeNull::inFilters);
    if (!(step instanceof Filter filter) || !filter.resolved()) {
      return step;
    }
    LogicalPlan marked =
        Plans.mapExpressions(filter, condition -> Trees.bottomUp(condition, MaybeNull::inOperands));
    return marked.fastEquals(filter)
            || !filter.child().exists(earlier -> Plans.has(earlier, RequireValue.class::isInstance))
        ? filter
        : marked;
  }

  private static Expression inOperands(Expression node) {
    return Picks.isNullTest(node) || node instanceof Coalesce || node instanceof EqualNullSafe
        ? node.mapChildren(
            operand -> operand.nullable() || operand.foldable() ? operand : new MaybeNull(operand))
        : node;
  }

  @Override
  public boolean nullable() {
    return true;
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new MaybeNull(children.get(0));
  }

  @Override
  public String prettyName() {
    return "maybe_null";
  }
}
