package dev.structwright.internal.classic.rule;

import dev.structwright.internal.classic.codegen.Code;
import dev.structwright.internal.classic.shim.Node;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Evaluates the check on a whole value, and then returns one part of that value. */
final class AfterCheck extends Node {
  private static final long serialVersionUID = 1L;

  private final boolean nullable;

  AfterCheck(Expression part, Expression check, boolean nullable) {
    super(List.of(part, check));
    this.nullable = nullable;
  }

  Expression check() {
    return inputs().get(1);
  }

  @Override
  public DataType dataType() {
    return source().dataType();
  }

  @Override
  public boolean nullable() {
    return nullable;
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    check().eval(row);
    return source().eval(row);
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    Code code = new Code(context);
    code.evaluate(check());
    return code.finishAs(result, code.evaluate(source()), this);
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new AfterCheck(children.get(0), children.get(1), nullable);
  }

  @Override
  protected List<?> options() {
    return List.of(nullable);
  }

  @Override
  public String prettyName() {
    return "after_check";
  }
}
