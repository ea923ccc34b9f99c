package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.ConditionalShim;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;

/** An expression that always evaluates its first child, and the others at times, or many times. */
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
