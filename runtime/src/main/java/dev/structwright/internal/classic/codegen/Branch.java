package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.classic.shim.UngroupedConditional;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.ConditionalExpression;
import org.apache.spark.sql.catalyst.expressions.Expression;

/**
 * An expression that may evaluate some children never, or many times. Spark must not evaluate any
 * part of those beforehand as a common subexpression.
 */
@SuppressWarnings("MissingOverride") // Only Spark 4 has withNewAlwaysEvaluatedInputs.
public abstract class Branch extends Node implements UngroupedConditional {
  private static final long serialVersionUID = 1L;

  protected Branch(String name, List<Expression> inputs, Typing typing, Object... options) {
    super(name, inputs, typing, options);
  }

  /** Returns whether this expression provides the {@link Argument}s of that child, its body. */
  public boolean binds(int child) {
    return false;
  }

  /** Returns the children after the source. */
  public final List<Expression> bodies() {
    return inputs().subList(1, inputs().size());
  }

  protected final Expression lastBody() {
    return inputs().get(inputs().size() - 1);
  }

  /** Returns the leading children that are evaluated exactly once. */
  @Override
  public scala.collection.immutable.List<Expression> alwaysEvaluatedInputs() {
    return Seqs.of(List.of(source()));
  }

  public final ConditionalExpression withNewAlwaysEvaluatedInputs(
      scala.collection.immutable.Seq<Expression> replaced) {
    List<Expression> children = Seqs.list(replaced);
    children.addAll(inputs().subList(children.size(), inputs().size()));
    return (ConditionalExpression) withChildren(children);
  }
}
