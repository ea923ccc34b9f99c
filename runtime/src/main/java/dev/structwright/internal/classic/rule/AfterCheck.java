package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Code;
import dev.structwright.internal.classic.codegen.Node;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.jspecify.annotations.Nullable;

/** Evaluates the check on a whole value, and then returns one part of that value. */
final class AfterCheck extends Node {
  private static final long serialVersionUID = 1L;

  AfterCheck(Expression part, Expression check, boolean nullable) {
    super("after_check", List.of(part, check), new Typing(null, nullable));
  }

  Expression check() {
    return inputs().get(1);
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    check().eval(row);
    return source().eval(row);
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    code.evaluate(check());
    return code.finishAs(result, code.evaluate(source()), this);
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new AfterCheck(children.get(0), children.get(1), nullable());
  }
}
