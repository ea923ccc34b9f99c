package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.classic.shim.SparkShim;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.optimizer.InferFiltersFromConstraints;
import org.apache.spark.sql.catalyst.optimizer.PushDownPredicates;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.plans.logical.V2WriteCommand;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.types.AtomicType;
import scala.Option;

/**
 * Installs our rules in Spark's planning. Queries give correct results without them, but for the
 * fault of Spark's that {@link HeldPicks} avoids.
 */
public final class Rules {
  /** Users give this name to {@code spark.sql.optimizer.excludedRules} to turn the rules off. */
  private static final String NAME = "dev.structwright.Optimizer";

  /**
   * Records which extensions have the rules, because sessions can share their extensions and Spark
   * would add the rules twice.
   */
  private static final Set<SparkSessionExtensions> EXTENDED =
      Collections.newSetFromMap(new WeakHashMap<>());

  private Rules() {}

  /** Adds the rules to a running session, if it did not find {@link Provider} when it started. */
  public static void installIn(SparkSession session) {
    SparkSessionExtensions extensions = SparkShim.extensions(session);
    if (extensions != null) {
      installIn(extensions);
    }
  }

  static void installIn(SparkSessionExtensions extensions) {
    synchronized (EXTENDED) {
      if (EXTENDED.add(extensions)) {
        extensions.injectPostHocResolutionRule(session -> new Named(MaybeNull::marked));
        extensions.injectOptimizerRule(session -> new Named(Rules::amongOperators));
        extensions.injectPreCBORule(session -> new Named(Rules::beforeScans));
      }
    }
  }

  /**
   * Adds the rules to the active session, for a {@code Column}, which has no session of its own.
   */
  public static void installInActiveSession() {
    Option<SparkSession> session = SparkSession.getActiveSession();
    if (session.isDefined()) {
      installIn(session.get());
    }
  }

  /** Runs in turn with Spark's own rules, until none of them changes the plan. */
  private static LogicalPlan amongOperators(LogicalPlan plan) {
    return Plans.topDown(plan, step -> Projections.step(simplified(Filters.step(step))));
  }

  private static LogicalPlan simplified(LogicalPlan step) {
    return step instanceof Project || step instanceof Filter
        ? step.mapExpressions(value -> HeldPicks.in(Simplifier.simplify(value)))
        : step;
  }

  /** Runs once, just before Spark hands filters and columns to the sources. */
  private static LogicalPlan beforeScans(LogicalPlan plan) {
    if (!plan.exists(step -> Plans.has(step, Simplifier::isOurs))) {
      return plan;
    }
    LogicalPlan unfenced = Plans.topDown(plan, Filters::withoutFence);
    LogicalPlan joined = Plans.topDown(unfenced, JoinKeys::step);
    if (!joined.fastEquals(unfenced)) {
      // With the checks gone, Spark can infer filters on one side's key from those on the other's.
      joined = PushDownPredicates.apply(InferFiltersFromConstraints.apply(joined));
      if (plan instanceof V2WriteCommand write) {
        joined = joined.mapChildren(rows -> withSchemaOf(write.query(), rows));
      }
    }
    return Plans.topDown(joined, step -> PrunedLoop.step(Filters.step(step)));
  }

  /**
   * Restores the analyzed schema, because a write to a table with non-null columns checks its
   * input's nullability again after each rule.
   */
  private static LogicalPlan withSchemaOf(LogicalPlan analyzed, LogicalPlan rows) {
    List<Expression> columns = new ArrayList<>();
    for (Attribute column : Seqs.list(analyzed.output())) {
      columns.add(
          column.nullable() && column.dataType() instanceof AtomicType
              ? column
              : Expressions.alias(Relabel.settled(column), column.name(), column.metadata()));
    }
    return Plans.project(columns, rows);
  }

  private static final class Named extends Rule<LogicalPlan> {
    private final UnaryOperator<LogicalPlan> change;

    Named(UnaryOperator<LogicalPlan> change) {
      this.change = change;
    }

    @Override
    public String ruleName() {
      return NAME;
    }

    @Override
    public LogicalPlan apply(LogicalPlan plan) {
      return change.apply(plan);
    }
  }
}
