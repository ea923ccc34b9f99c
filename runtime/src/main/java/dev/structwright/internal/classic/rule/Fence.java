package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.shim.ReplaceableShim;
import dev.structwright.internal.classic.shim.SparkShim;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.SetOperation;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/**
 * A condition that is always true, and holds later filters back until our rule has seen them. Spark
 * would otherwise push a filter that contains a check below the step that removes the bad rows, and
 * the check would fail. The fence becomes {@link Pinned} only once optimization starts, so the
 * analyzer sees a plain condition.
 */
public final class Fence extends ReplaceableShim {
  private static final long serialVersionUID = 1L;

  private Fence(Expression value) {
    super(value);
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
  public DataType dataType() {
    return DataTypes.BooleanType;
  }

  @Override
  public boolean nullable() {
    return false;
  }

  @Override
  public Object eval(InternalRow row) {
    return true;
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    return Literal.TrueLiteral().doGenCode(context, result);
  }

  @Override
  protected List<?> options() {
    return List.of();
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
  public String prettyName() {
    return "fence";
  }
}
