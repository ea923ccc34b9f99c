package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.CheckedInPlace;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.RequireValue;
import dev.structwright.internal.classic.codegen.Substituted;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.shim.Seqs;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.LeafExpression;
import org.apache.spark.sql.catalyst.plans.logical.Aggregate;
import org.apache.spark.sql.catalyst.plans.logical.Generate;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Narrows what one step of a plan hands to the next to the parts that the next one reads. */
final class Projections {
  private Projections() {}

  static LogicalPlan step(LogicalPlan plan) {
    if (!(plan instanceof Project || plan instanceof Aggregate)) {
      return plan;
    }
    LogicalPlan input = Plans.children(plan).get(0);
    if (input instanceof Project project) {
      return inParts(plan, project);
    }
    return input instanceof Generate generate && plan instanceof Project
        ? withEarlyNullTests(plan, generate)
        : plan;
  }

  /**
   * Makes a separate column of each part that {@code reader} takes from one of our nested values.
   * Spark merges two projections only if the value is read once, and would otherwise build all of
   * it.
   */
  private static LogicalPlan inParts(LogicalPlan reader, Project project) {
    Map<ExprId, Expression> values = Plans.definitions(project);
    values
        .values()
        .removeIf(
            value ->
                value.dataType() instanceof AtomicType
                    || !value.deterministic()
                    || !Trees.any(value, Simplifier::isOurs));
    if (reader instanceof Aggregate aggregate) {
      // Leave grouping keys whole, because a column made of a part of one would not be grouped.
      Seqs.list(aggregate.groupingExpressions())
          .forEach(key -> key.references().foreach(column -> values.remove(column.exprId())));
    }
    if (values.isEmpty()) {
      return reader;
    }
    Map<ExprId, Set<Expression>> reads = new LinkedHashMap<>();
    Seqs.list(reader.expressions()).forEach(each -> addReads(each, values.keySet(), reads));
    Map<Expression, Expression> parts = new LinkedHashMap<>();
    for (Set<Expression> ofOneValue : reads.values()) {
      Map<Expression, Expression> split = new LinkedHashMap<>();
      ofOneValue.forEach(read -> split.put(read, Simplifier.simplify(Plans.inlined(read, values))));
      if (ofOneValue.stream().noneMatch(Attribute.class::isInstance)
          && repeatsNoWork(split.values())) {
        parts.putAll(split);
      }
    }
    return parts.isEmpty()
        ? reader
        : reading(
            reader,
            parts,
            Plans.columns(project),
            columns -> Plans.project(columns, project.child()));
  }

  private static void addReads(
      Expression tree, Set<ExprId> columns, Map<ExprId, Set<Expression>> reads) {
    Expression path = Picks.isNullTest(tree) ? Picks.source(tree) : tree;
    if (Picks.root(path) instanceof Attribute column && columns.contains(column.exprId())) {
      // In ANSI mode reading an item can fail, so it must stay inside any branch that guards it.
      if (Trees.any(path, Picks::picksItem)) {
        addReads(Picks.source(tree), columns, reads);
      } else {
        reads.computeIfAbsent(column.exprId(), key -> new LinkedHashSet<>()).add(tree);
      }
    } else {
      Trees.children(tree).forEach(child -> addReads(child, columns, reads));
    }
  }

  private static boolean repeatsNoWork(Collection<Expression> parts) {
    Set<Expression> work = new HashSet<>();
    for (Expression part : parts) {
      List<Expression> own = Trees.outermost(List.of(part), node -> !isFree(node));
      if (!Collections.disjoint(work, own)) {
        return false;
      }
      work.addAll(own);
    }
    return true;
  }

  /** Returns whether a node computes nothing itself. Picks, tests and checks count as free. */
  private static boolean isFree(Expression tree) {
    return tree instanceof LeafExpression
        || tree instanceof Argument
        || Picks.isPick(tree)
        || Picks.isNullTest(tree)
        || tree instanceof If
        || tree instanceof And
        || tree instanceof RequireValue
        || tree instanceof CheckedInPlace
        || tree instanceof AfterCheck
        || tree instanceof Substituted
        || tree instanceof Relabel;
  }

  /** Tests a struct for null before an explode, which would otherwise have to carry all of it. */
  private static LogicalPlan withEarlyNullTests(LogicalPlan reader, Generate generate) {
    Map<Expression, Expression> tests = new LinkedHashMap<>();
    Trees.outermost(Seqs.list(reader.expressions()), node -> testsAStructOf(generate.child(), node))
        .forEach(test -> tests.put(test, test));
    return tests.isEmpty()
        ? reader
        : reading(
            reader,
            tests,
            Seqs.list(generate.child().output()),
            columns -> Plans.withChild(generate, 0, Plans.project(columns, generate.child())));
  }

  private static boolean testsAStructOf(LogicalPlan input, Expression node) {
    return node instanceof IsNull test
        && test.child().dataType() instanceof StructType
        && Trees.isCheap(test.child())
        && Picks.root(test.child()) instanceof Attribute column
        && input.outputSet().contains(column);
  }

  /** Adds each value of {@code parts} as a column, and makes {@code reader} read it for the key. */
  private static LogicalPlan reading(
      LogicalPlan reader,
      Map<Expression, Expression> parts,
      List<Expression> columns,
      Function<List<Expression>, LogicalPlan> input) {
    Map<Expression, Expression> references = new HashMap<>();
    parts.forEach(
        (read, value) -> {
          Alias column = Expressions.alias(value, "_part", Expressions.metadataOf(read));
          columns.add(column);
          references.put(read, column.toAttribute());
        });
    Function<Expression, @Nullable Expression> reference =
        node -> Picks.isPick(node) || Picks.isNullTest(node) ? references.get(node) : null;
    LogicalPlan changed = reader.mapExpressions(each -> Trees.replace(each, reference));
    return Plans.withChild(changed, 0, input.apply(columns));
  }
}
