package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Node;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;

/** An expression that is replaced before it could run. */
public abstract class UnresolvedNode extends Node {
  private static final long serialVersionUID = 1L;

  protected UnresolvedNode(List<? extends Expression> inputs) {
    super(inputs);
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
  public final boolean nullable() {
    return true;
  }

  @Override
  public final Object eval(InternalRow row) {
    throw tooEarly();
  }

  @Override
  public final ExprCode doGenCode(CodegenContext context, ExprCode result) {
    throw tooEarly();
  }

  private IllegalStateException tooEarly() {
    return new IllegalStateException(prettyName() + " has not been resolved");
  }
}
