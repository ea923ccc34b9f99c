package dev.structwright.internal.classic.codegen;

import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.jspecify.annotations.Nullable;

/**
 * An expression with the value of its one child. Subclasses check it, or change what Spark knows
 * about it.
 */
public abstract class PassThrough extends Node {
  private static final long serialVersionUID = 1L;

  protected PassThrough(String name, Expression value, Typing typing, Object... options) {
    super(name, List.of(value), typing, options);
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    return source().eval(row);
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    return code.finishAs(result, code.evaluate(source()), this);
  }
}
