package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.PassThrough;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;

/** Keeps a value at its step of the plan, by claiming to be non-deterministic. */
final class Pinned extends PassThrough {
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
