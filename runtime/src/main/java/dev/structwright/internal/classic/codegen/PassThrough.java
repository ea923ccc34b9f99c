package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Node;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** An expression with the value of its one child. Subclasses change what Spark knows about it. */
public abstract class PassThrough extends Node {
  private static final long serialVersionUID = 1L;

  protected PassThrough(Expression value) {
    super(List.of(value));
  }

  @Override
  public DataType dataType() {
    return source().dataType();
  }

  @Override
  public boolean nullable() {
    return source().nullable();
  }

  @Override
  public final @Nullable Object eval(InternalRow row) {
    return source().eval(row);
  }

  @Override
  public final ExprCode doGenCode(CodegenContext context, ExprCode result) {
    Code code = new Code(context);
    return code.finishAs(result, code.evaluate(source()), this);
  }

  @Override
  protected List<?> options() {
    return List.of();
  }
}
