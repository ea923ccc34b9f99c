package dev.structwright.internal.rule;

import dev.structwright.internal.catalyst.LineReplaceable;
import dev.structwright.internal.catalyst.Refusing;
import dev.structwright.internal.catalyst.Trees;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.SetOperation;

/**
 * Holds filters back from a checked column until our rule has seen them. Spark pushes filters down
 * before any injected rule runs, and would carry a check ahead of the step that removes its bad
 * rows. The fence is {@link Pinned} only once optimization starts, so the analyzer sees a plain
 * value.
 */
public final class Fence extends LineReplaceable {
  private static final long serialVersionUID = 1L;

  private Fence(Expression value) {
    super(value);
  }

  /** Returns what makes a value into a column over {@code input}: fenced, if there is a need. */
  public static UnaryOperator<Expression> over(Dataset<?> input) {
    boolean removesRows =
        input
            .queryExecution()
            .analyzed()
            .exists(
                step ->
                    step instanceof Filter || step instanceof Join || step instanceof SetOperation);
    return value ->
        removesRows && Trees.any(value, Refusing.class::isInstance) ? new Fence(value) : value;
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
