package dev.structwright.internal.classic.codegen;

import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;

/** An expression that is replaced before it could run. */
public abstract class UnresolvedNode extends Node {
  private static final long serialVersionUID = 1L;

  protected UnresolvedNode(String name, List<? extends Expression> inputs, Object... options) {
    super(name, inputs, new Typing(null, true), options);
  }

  @Override
  public final boolean resolved() {
    return false;
  }

  @Override
  public DataType dataType() {
    throw tooEarly();
  }

  @Override
  public final Object eval(InternalRow row) {
    throw tooEarly();
  }

  @Override
  protected final ExprCode generate(Code code, ExprCode result) {
    throw tooEarly();
  }

  private IllegalStateException tooEarly() {
    return new IllegalStateException(prettyName() + " has not been resolved");
  }
}
