package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.PassThrough;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.classic.shim.SparkShim;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.RuntimeReplaceable;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.SetOperation;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import scala.Enumeration;

/**
 * A condition that is always true, and holds later filters back until our rule has seen them. Spark
 * would otherwise push a filter that contains a check below the step that removes the bad rows, and
 * the check would fail. The fence becomes {@link Pinned} only once optimization starts, so the
 * analyzer sees a plain condition.
 */
@SuppressWarnings("MissingOverride") // See Seqs.
public final class Fence extends PassThrough implements RuntimeReplaceable {
  private static final long serialVersionUID = 1L;

  private Fence(Expression value) {
    super("fence", value, Typing.OF_SOURCE);
  }

  /**
   * Returns the input for a checked projection: {@code rows}, fenced if a step in them drops rows.
   */
  public static Dataset<?> after(Dataset<?> rows) {
    return isNeeded(rows.queryExecution().analyzed())
        ? rows.toDF().where(SparkShim.column(new Fence(Literal.TrueLiteral())))
        : rows;
  }

  private static boolean isNeeded(LogicalPlan plan) {
    if (plan instanceof Filter filter) {
      return !(filter.condition() instanceof Fence);
    }
    return plan instanceof Join
        || plan instanceof SetOperation
        || plan.children().exists(Fence::isNeeded);
  }

  /** Returns whether {@code plan} is a fence, as the optimizer sees one. */
  static boolean isAt(LogicalPlan plan) {
    return plan instanceof Filter filter && isOne(filter.condition());
  }

  static boolean isOne(Expression condition) {
    return condition instanceof Pinned pinned && pinned.source() instanceof Literal;
  }

  @Override
  public Expression replacement() {
    return new Pinned(source());
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new Fence(children.get(0));
  }

  @Override
  public scala.collection.immutable.List<Enumeration.Value> nodePatterns() {
    return Seqs.of(List.of(TreePattern.RUNTIME_REPLACEABLE()));
  }

  /** Scala requires this setter for the trait's value, which {@link #nodePatterns} overrides. */
  public void
      org$apache$spark$sql$catalyst$expressions$RuntimeReplaceable$_setter_$nodePatterns_$eq(
          scala.collection.Seq<Enumeration.Value> patterns) {}

  public void
      org$apache$spark$sql$catalyst$expressions$RuntimeReplaceable$_setter_$nodePatterns_$eq(
          scala.collection.immutable.Seq<Enumeration.Value> patterns) {}

  /** Keeps a value at its step of the plan, by claiming to be non-deterministic. */
  static final class Pinned extends PassThrough {
    private static final long serialVersionUID = 1L;

    Pinned(Expression value) {
      super("pinned", value, Typing.OF_SOURCE);
    }

    @Override
    public boolean deterministic() {
      return false;
    }

    @Override
    protected Expression withChildren(List<Expression> children) {
      return new Pinned(children.get(0));
    }
  }
}
