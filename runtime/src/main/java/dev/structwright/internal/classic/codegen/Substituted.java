package dev.structwright.internal.classic.codegen;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.If;
import org.jspecify.annotations.Nullable;

/**
 * A choice between a stored value and its substitute, such as a default. It tells Spark that the
 * result is not null, and tells our rule that picks and conditions may move into both branches.
 */
public final class Substituted extends PassThrough {
  private static final long serialVersionUID = 1L;

  private Substituted(Expression choice, boolean nullable) {
    super("substituted", choice, new Typing(null, nullable));
  }

  /**
   * Returns {@code substitute} where {@code test} holds, and else {@code value}. The test is never
   * null.
   */
  public static Expression of(
      Expression test, Expression substitute, Expression value, boolean nullable) {
    return new Substituted(new If(test, substitute, value), nullable);
  }

  /** Returns the choice if {@code node} is one of these, unless the optimizer has settled it. */
  public static @Nullable If choiceOf(Expression node) {
    return node instanceof Substituted marked && marked.source() instanceof If choice
        ? choice
        : null;
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new Substituted(children.get(0), nullable());
  }
}
