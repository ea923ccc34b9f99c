package dev.structwright.internal.rule;

import dev.structwright.internal.catalyst.PassThrough;
import dev.structwright.internal.catalyst.Refusing;
import dev.structwright.internal.catalyst.Trees;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.SubqueryExpression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;

/** Lets filters see stored values, and keeps what checks remain in them behind earlier steps. */
final class Filters {
  private Filters() {}

  static LogicalPlan step(LogicalPlan plan) {
    if (plan instanceof Filter filter) {
      return filter.child() instanceof Project project && isFenced(project)
          ? throughFence(filter, project)
          : onStoredValues(filter);
    }
    return plan instanceof Project project && isFenced(project) ? unfenced(project) : plan;
  }

  private static boolean isFenced(Project project) {
    return Plans.has(project, Pinned.class::isInstance);
  }

  private static Project unfenced(Project project) {
    return (Project) Plans.mapExpressions(project, column -> without(Pinned.class, column));
  }

  private static Expression without(Class<? extends PassThrough> marker, Expression value) {
    return Trees.bottomUp(value, node -> marker.isInstance(node) ? Picks.source(node) : node);
  }

  private static LogicalPlan throughFence(Filter filter, Project fenced) {
    Project project = unfenced(fenced);
    if (!project.deterministic() || Plans.has(filter, SubqueryExpression.class::isInstance)) {
      return onStoredValues((Filter) Plans.withChild(filter, 0, project));
    }
    Expression condition =
        Plans.conjuncts(Plans.inlined(filter.condition(), project)).stream()
            .map(StoredValues::in)
            .map(
                each ->
                    each.deterministic() && Trees.any(each, Refusing.class::isInstance)
                        ? new Pinned(each)
                        : each)
            .reduce(And::new)
            .orElseThrow();
    return Plans.withChild(project, 0, new Filter(condition, project.child()));
  }

  private static LogicalPlan onStoredValues(Filter filter) {
    return Plans.mapExpressions(
        filter,
        condition ->
            Guards.withoutIdleInCondition(
                Trees.any(condition, Simplifier::isOurs)
                    ? without(MaybeNull.class, StoredValues.in(condition))
                    : condition));
  }
}
