package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Branch;
import dev.structwright.internal.classic.codegen.Code;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.Trees;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * A loop over a stored array or map that shows Spark which fields of the items it reads.
 *
 * <p>Spark prunes by the paths that it finds, and knows nothing of a loop's argument. So this node
 * has three kinds of children. The first is a null test of the source, which Spark rewrites to the
 * pruned type without reading more for it. Then come the paths, which are never evaluated. The last
 * is the body, which is fitted to the pruned type when it first runs.
 */
final class PrunedLoop extends Branch {
  private static final long serialVersionUID = 1L;

  private final Selector selector;

  private transient @Nullable Expression loop;

  private PrunedLoop(List<Expression> inputs, Selector selector, DataType type) {
    super("edit_contents", inputs, new Typing(type, true), selector);
    this.selector = selector;
  }

  /** Replaces the loops that read a part of their items, in a projection of a scan. */
  static LogicalPlan step(LogicalPlan plan) {
    return plan instanceof Project project && isScan(project.child())
        ? project.mapExpressions(column -> Trees.replace(column, PrunedLoop::of))
        : plan;
  }

  /**
   * Accepts only a scan, because elsewhere Spark might inline the source and fold its null test.
   */
  private static boolean isScan(LogicalPlan plan) {
    if (plan instanceof Filter
        || (plan instanceof Project project && Plans.definitions(project).isEmpty())) {
      return isScan(Plans.children(plan).get(0));
    }
    return plan instanceof LogicalRelation || plan instanceof DataSourceV2Relation;
  }

  private static @Nullable Expression of(Expression node) {
    if (node instanceof PrunedLoop) {
      return node;
    }
    if (!(node instanceof ContentEdit edit
        && LoopReads.isPlain(edit)
        && edit.nullable()
        && Picks.root(edit.source()) instanceof Attribute
        && !Picks.picksItem(edit.source()))) {
      return null;
    }
    List<Expression> inputs = LoopReads.of(edit);
    if (inputs == null) {
      return null;
    }
    inputs.add(edit.bodies().get(0));
    return new PrunedLoop(inputs, edit.selector(), edit.dataType());
  }

  private Expression loop() {
    Expression known = loop;
    if (known == null) {
      known = LoopReads.fitted(Picks.source(source()), selector, lastBody());
      loop = known;
    }
    return known;
  }

  @Override
  public boolean binds(int child) {
    return child == inputs().size() - 1;
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    return loop().eval(row);
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    return code.finishAs(result, code.evaluate(loop()), this);
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new PrunedLoop(children, selector, dataType());
  }

  @Override
  protected String describe(Function<Expression, String> child) {
    return ContentEdit.describe(Picks.source(source()), selector, List.of(lastBody()), child);
  }
}
