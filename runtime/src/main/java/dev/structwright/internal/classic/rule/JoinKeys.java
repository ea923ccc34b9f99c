package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.shim.Seqs;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.EqualNullSafe;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.IsNotNull;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.plans.InnerLike;
import org.apache.spark.sql.catalyst.plans.JoinType;
import org.apache.spark.sql.catalyst.plans.LeftAnti$;
import org.apache.spark.sql.catalyst.plans.LeftOuter$;
import org.apache.spark.sql.catalyst.plans.LeftSemi$;
import org.apache.spark.sql.catalyst.plans.RightOuter$;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.plans.logical.RepartitionOperation;
import org.apache.spark.sql.catalyst.plans.logical.Sort;
import org.apache.spark.sql.catalyst.plans.logical.Union;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;

/**
 * Removes null checks from join keys. If the join would drop a row with a null key anyway, a filter
 * drops it first and the check is not needed. Spark can then use the key's bucketing and
 * partitioning, and the filters that it infers from the join contain no check.
 */
final class JoinKeys {
  private JoinKeys() {}

  /** A plan, and its column that holds a key. */
  private record Keyed(LogicalPlan plan, Attribute key) {}

  static LogicalPlan step(LogicalPlan plan) {
    // A stream's state has the nullability of its keys, and must match what earlier runs stored.
    if (!(plan instanceof Join join) || join.condition().isEmpty() || join.isStreaming()) {
      return plan;
    }
    LogicalPlan result = join;
    for (Expression key : keys(join.condition().get())) {
      int side = key.references().subsetOf(join.left().outputSet()) ? 0 : 1;
      Keyed stored =
          dropsUnmatched(join.joinType(), side)
              ? stored(Plans.children(result).get(side), key)
              : null;
      if (stored != null) {
        result =
            Plans.withChild(result, side, stored.plan())
                .mapExpressions(
                    condition ->
                        Trees.replace(
                            condition, node -> node.semanticEquals(key) ? stored.key() : null));
      }
    }
    return result.output().size() == join.output().size()
        ? result
        : Plans.project(Seqs.list(join.output()), result);
  }

  /** Returns the columns and fields whose being null keeps {@code condition} from being true. */
  private static Set<Expression> keys(Expression condition) {
    Set<Expression> keys = new LinkedHashSet<>();
    for (Expression test : Plans.conjuncts(condition)) {
      if (test instanceof BinaryComparison && !(test instanceof EqualNullSafe)) {
        for (Expression operand : Trees.children(test)) {
          Expression key = operand instanceof Cast cast ? cast.child() : operand;
          if (Trees.isCheap(key) && Picks.root(key) instanceof Attribute) {
            keys.add(key);
          }
        }
      }
    }
    return keys;
  }

  private static boolean dropsUnmatched(JoinType type, int side) {
    return type instanceof InnerLike
        || type.equals(LeftSemi$.MODULE$)
        || (side == 0
            ? type.equals(RightOuter$.MODULE$)
            : type.equals(LeftOuter$.MODULE$) || type.equals(LeftAnti$.MODULE$));
  }

  /**
   * Returns {@code plan} without the rows whose key is null, and the unchecked key. Returns null if
   * the key has no check that can be removed.
   */
  private static @Nullable Keyed stored(LogicalPlan plan, Expression key) {
    if (!plan.expressions().forall(Expression::deterministic)) {
      return null;
    }
    if (plan instanceof Project project) {
      return inProject(project, key);
    }
    if (plan instanceof Union union) {
      return key instanceof Attribute column ? inUnion(union, column) : null;
    }
    int side =
        plan instanceof Join join && !key.references().subsetOf(join.left().outputSet()) ? 1 : 0;
    boolean passesRowsOn =
        plan instanceof Join join
            ? join.joinType() instanceof InnerLike
                || join.joinType().equals(side == 0 ? LeftOuter$.MODULE$ : RightOuter$.MODULE$)
                || (side == 0 && join.joinType().equals(LeftSemi$.MODULE$))
            : plan instanceof Filter
                || plan instanceof Sort
                || plan instanceof RepartitionOperation;
    Keyed input = passesRowsOn ? stored(Plans.children(plan).get(side), key) : null;
    return input == null ? null : new Keyed(Plans.withChild(plan, side, input.plan()), input.key());
  }

  private static @Nullable Keyed inProject(Project project, Expression key) {
    Expression value = Plans.inlined(key, Plans.definitions(project));
    Expression plain = StoredValues.in(value);
    // Only a null check can be removed, and only if the key is null wherever it would fail.
    if (!Picks.isPath(plain instanceof Cast cast ? cast.child() : plain)
        || Trees.any(Simplifier.simplify(value), Call.class::isInstance)) {
      return null;
    }
    Keyed input = Trees.isCheap(plain) ? stored(project.child(), plain) : null;
    LogicalPlan rows;
    if (input != null) {
      rows = input.plan();
      plain = input.key();
    } else if (Trees.any(value, Simplifier::isOurs)) {
      rows = new Filter(new IsNotNull(plain), project.child());
    } else {
      return null;
    }
    List<Expression> columns = Plans.columns(project);
    int at = key instanceof Attribute column ? position(project, column) : columns.size();
    if (at == columns.size()) {
      columns.add(Expressions.alias(plain, "_key", Metadata.empty()));
    } else if (columns.get(at) instanceof Alias alias) {
      columns.set(at, Trees.withSource(alias, plain));
    }
    return new Keyed(
        Plans.project(columns, rows), ((NamedExpression) columns.get(at)).toAttribute());
  }

  private static @Nullable Keyed inUnion(Union union, Attribute key) {
    int at = position(union, key);
    LogicalPlan changed =
        union.mapChildren(
            part -> {
              Keyed stored = stored(part, part.output().apply(at));
              return stored == null || stored.plan().output().size() != part.output().size()
                  ? part
                  : stored.plan();
            });
    return changed.fastEquals(union) ? null : new Keyed(changed, changed.output().apply(at));
  }

  private static int position(LogicalPlan plan, Attribute column) {
    return plan.output().indexWhere(each -> each.exprId().equals(column.exprId()));
  }
}
