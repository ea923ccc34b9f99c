package dev.structwright.tests.edit;

import dev.structwright.internal.classic.shim.Seqs;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;

/** Looks at a query's plans. */
public final class Plans {
  private Plans() {}

  /** Counts the expression nodes of the optimized plan. */
  public static int size(Dataset<?> rows) {
    return nodes(rows.queryExecution().optimizedPlan()).size();
  }

  /** Counts the optimized plan's expression nodes of one class. */
  public static long count(Dataset<?> rows, String simpleName) {
    return nodes(rows.queryExecution().optimizedPlan()).stream()
        .filter(node -> node.getClass().getSimpleName().equals(simpleName))
        .count();
  }

  /** Whether {@code after} is one projection on top of {@code before}. */
  public static boolean isOneProjection(Dataset<?> after, Dataset<?> before) {
    return after.queryExecution().analyzed() instanceof Project project
        && project.child().equals(before.queryExecution().analyzed());
  }

  private static List<Expression> nodes(LogicalPlan plan) {
    List<Expression> nodes = new ArrayList<>(Seqs.list(plan.expressions()));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(Seqs.list(nodes.get(i).children()));
    }
    Seqs.<LogicalPlan>list(plan.children()).forEach(child -> nodes.addAll(nodes(child)));
    return nodes;
  }
}
