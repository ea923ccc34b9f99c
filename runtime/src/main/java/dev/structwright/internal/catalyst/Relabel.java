package dev.structwright.internal.catalyst;

import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Passes a value through under a type that describes it too: looser, or with other metadata. */
public final class Relabel extends Node {
  private static final long serialVersionUID = 1L;

  private final DataType type;
  private final boolean nullable;

  private Relabel(Expression value, DataType type, boolean nullable) {
    super(List.of(value));
    this.type = type;
    this.nullable = nullable;
  }

  /** Returns the resolved {@code value} as a {@code type}. */
  public static Expression as(Expression value, DataType type) {
    return value.dataType().equals(type) ? value : new Relabel(value, type, value.nullable());
  }

  /** Returns {@code value}, a {@code type}, marked as nullable if {@code nullable} says so. */
  public static Expression loosened(Expression value, DataType type, boolean nullable) {
    return nullable && !value.nullable() ? new Relabel(value, type, true) : value;
  }

  @Override
  public DataType dataType() {
    return type;
  }

  @Override
  public boolean nullable() {
    return nullable || source().nullable();
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    return source().eval(row);
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    Code code = new Code(context);
    ExprCode value = code.evaluate(source());
    code.declare(result, type);
    code.line(result.isNull(), " = ", value.isNull(), ";")
        .line(result.value(), " = ", value.value(), ";");
    return code.finish(result, nullable());
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new Relabel(children.get(0), type, nullable);
  }

  @Override
  protected List<?> options() {
    return List.of(type, nullable);
  }

  @Override
  public String prettyName() {
    return "relabel";
  }
}
