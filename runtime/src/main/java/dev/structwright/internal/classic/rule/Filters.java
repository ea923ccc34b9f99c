package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.rule.Fence.Pinned;
import dev.structwright.internal.classic.shim.Refusing;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;

/**
 * Rewrites filters to read stored values, so that Spark can push them down. A filter that still
 * contains a check stays above its {@link Fence}.
 */
final class Filters {
  private Filters() {}

  /**
   * Removes the checks from a filter, and moves the conditions that have none left below a fence.
   */
  static LogicalPlan step(LogicalPlan plan) {
    if (!(plan instanceof Filter filter) || Fence.isAt(filter)) {
      return plan;
    }
    List<Expression> conditions = Plans.conjuncts(filter.condition());
    if (conditions.removeIf(Fence::isOne)) {
      // Spark has added inferred conditions to the fence, so move them below it.
      return new Filter(new Pinned(Literal.TrueLiteral()), filtered(filter.child(), conditions));
    }
    Expression condition = onStoredValues(filter.condition());
    if (!Fence.isAt(filter.child())) {
      return filter.mapExpressions(old -> condition);
    }
    Map<Boolean, List<Expression>> held =
        Plans.conjuncts(condition).stream()
            .collect(
                Collectors.partitioningBy(
                    each -> !each.deterministic() || Trees.any(each, Refusing.class::isInstance)));
    LogicalPlan fence =
        filter.child().mapChildren(input -> filtered(input, held.getOrDefault(false, List.of())));
    return filtered(fence, held.getOrDefault(true, List.of()));
  }

  /**
   * Removes a fence. The filter above it becomes {@link Pinned}, because Spark pushes filters down
   * again later.
   */
  static LogicalPlan withoutFence(LogicalPlan plan) {
    if (Fence.isAt(plan)) {
      return withoutFence(((Filter) plan).child());
    }
    return plan instanceof Filter filter && Fence.isAt(filter.child())
        ? new Filter(new Pinned(filter.condition()), withoutFence(filter.child()))
        : plan;
  }

  private static LogicalPlan filtered(LogicalPlan input, List<Expression> conditions) {
    return conditions.stream()
        .reduce(And::new)
        .<LogicalPlan>map(all -> new Filter(all, input))
        .orElse(input);
  }

  private static Expression onStoredValues(Expression condition) {
    Expression stored =
        Trees.any(condition, Simplifier::isOurs)
            ? StoredTests.in(StoredValues.in(condition))
            : condition;
    return Guards.withoutIdleInCondition(stored);
  }
}
