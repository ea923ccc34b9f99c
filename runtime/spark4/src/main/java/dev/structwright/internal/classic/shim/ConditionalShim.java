package dev.structwright.internal.classic.shim;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.ConditionalExpression;
import org.apache.spark.sql.catalyst.expressions.Expression;
import scala.collection.immutable.Seq;

/**
 * An expression that may evaluate some children never, or many times. Spark must not evaluate any
 * part of those beforehand as a common subexpression.
 */
public abstract class ConditionalShim extends Node implements ConditionalExpression {
  private static final long serialVersionUID = 1L;

  protected ConditionalShim(List<Expression> inputs) {
    super(inputs);
  }

  /** Returns the leading children that are evaluated exactly once. */
  protected abstract List<Expression> alwaysEvaluated();

  @Override
  public final Seq<Expression> alwaysEvaluatedInputs() {
    return Seqs.of(alwaysEvaluated());
  }

  @Override
  public final Seq<Seq<Expression>> branchGroups() {
    return Seqs.of(List.of());
  }

  @Override
  public final ConditionalExpression withNewAlwaysEvaluatedInputs(Seq<Expression> replaced) {
    List<Expression> children = Seqs.list(replaced);
    children.addAll(inputs().subList(children.size(), inputs().size()));
    return (ConditionalExpression) withChildren(children);
  }
}
