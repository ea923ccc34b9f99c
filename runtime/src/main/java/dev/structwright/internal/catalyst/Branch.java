package dev.structwright.internal.catalyst;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;

/** An expression that always evaluates its first child, and the others at times, or many times. */
public abstract class Branch extends LineBranch {
  private static final long serialVersionUID = 1L;

  protected Branch(List<Expression> inputs) {
    super(inputs);
  }

  @Override
  final List<Expression> alwaysEvaluated() {
    return List.of(source());
  }
}
