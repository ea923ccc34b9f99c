package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.shim.Seqs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;

/** Walks over logical plans and builds their nodes, without Scala's partial functions. */
final class Plans {
  private Plans() {}

  static List<LogicalPlan> children(LogicalPlan plan) {
    return Seqs.list(plan.children());
  }

  static LogicalPlan withChild(LogicalPlan plan, int position, LogicalPlan child) {
    List<LogicalPlan> children = children(plan);
    children.set(position, child);
    return plan.withNewChildren(Seqs.of(children));
  }

  /** Applies {@code change} to each node, and then to the children of what it gave. */
  static LogicalPlan topDown(LogicalPlan plan, UnaryOperator<LogicalPlan> change) {
    return change.apply(plan).mapChildren(child -> topDown(child, change));
  }

  /** Returns whether any part of the node's own expressions passes {@code test}. */
  static boolean has(LogicalPlan node, Predicate<Expression> test) {
    return node.expressions().exists(expression -> Trees.any(expression, test));
  }

  static List<Expression> columns(Project project) {
    return Seqs.list(project.expressions());
  }

  static Project project(List<? extends Expression> columns, LogicalPlan child) {
    return new Project(
        Seqs.<NamedExpression>of(columns.stream().map(NamedExpression.class::cast).toList()),
        child);
  }

  /**
   * Rewrites {@code value}, which reads a project's columns, to read their {@link #definitions}.
   */
  static Expression inlined(Expression value, Map<ExprId, Expression> definitions) {
    return Trees.replace(
        value, node -> node instanceof Attribute column ? definitions.get(column.exprId()) : null);
  }

  /** Returns the value of each column that the project computes. */
  static Map<ExprId, Expression> definitions(Project project) {
    Map<ExprId, Expression> definitions = new HashMap<>();
    for (Expression column : columns(project)) {
      if (column instanceof Alias alias) {
        definitions.put(alias.exprId(), alias.child());
      }
    }
    return definitions;
  }

  static List<Expression> conjuncts(Expression condition) {
    return Trees.outermost(List.of(condition), node -> !(node instanceof And));
  }
}
