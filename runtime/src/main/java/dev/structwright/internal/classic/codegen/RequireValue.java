package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Refusing;
import dev.structwright.internal.core.schema.Nullability;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;

/** Passes a value through, and throws with the field's path if it is null. */
public final class RequireValue extends PassThrough implements Refusing {
  private static final long serialVersionUID = 1L;

  private final String path;

  private RequireValue(Expression value, String path) {
    super("require_value", value, new Typing(null, false), path);
    this.path = path;
  }

  /** Returns {@code value} as a non-null expression. */
  public static Expression of(Expression value, String path) {
    return value.nullable() ? new RequireValue(value, path) : value;
  }

  public String path() {
    return path;
  }

  @Override
  public Object eval(InternalRow row) {
    Object value = source().eval(row);
    if (value == null) {
      throw Nullability.refusal(path);
    }
    return value;
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    ExprCode value = code.evaluate(source());
    code.line("if (", value.isNull(), ")").refuseNull(path);
    return code.finishNonNull(result, value.value(), dataType());
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new RequireValue(children.get(0), path);
  }
}
