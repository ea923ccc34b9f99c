package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.ConditionalShim;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;

/** An expression that evaluates its first child once, and the others any number of times. */
public abstract class Branch extends ConditionalShim {
  private static final long serialVersionUID = 1L;

  protected Branch(List<Expression> inputs) {
    super(inputs);
  }

  @Override
  protected final List<Expression> alwaysEvaluated() {
    return List.of(source());
  }
}
