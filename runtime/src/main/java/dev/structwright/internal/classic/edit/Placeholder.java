package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.codegen.UnresolvedNode;
import dev.structwright.internal.classic.shim.SparkShim;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;

/**
 * Stands for the input of an edit's function, which is called once, before its real input is known.
 */
public final class Placeholder extends UnresolvedNode {
  private static final long serialVersionUID = 1L;

  public Placeholder() {
    super("current", List.of(), NamedExpression.newExprId());
  }

  static Placeholder of(Column input) {
    return (Placeholder) SparkShim.expression(input);
  }

  /** Returns {@code body} with {@code value} wherever it has this placeholder. */
  Expression fill(Expression body, Supplier<Expression> value) {
    if (!isIn(body)) {
      return body;
    }
    Expression made = value.get();
    return Trees.replace(body, node -> equals(node) ? made : null);
  }

  boolean isIn(Expression body) {
    return Trees.any(body, this::equals);
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return this;
  }
}
