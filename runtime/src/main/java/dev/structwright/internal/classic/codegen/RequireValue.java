package dev.structwright.internal.classic.codegen;

import dev.structwright.ValueException;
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
  private final String problem;

  private RequireValue(Expression value, String path, String problem) {
    super("require_value", value, new Typing(null, false), path, problem);
    this.path = path;
    this.problem = problem;
  }

  /** Returns {@code value} as a non-null expression. */
  public static Expression of(Expression value, String path) {
    return of(value, path, Nullability.NULL_FOUND);
  }

  /** Returns {@code value} as a non-null expression, whose refusal says {@code problem}. */
  public static Expression of(Expression value, String path, String problem) {
    return value.nullable() ? new RequireValue(value, path, problem) : value;
  }

  /** Returns the same check of another value. */
  public Expression on(Expression value) {
    return of(value, path, problem);
  }

  @Override
  public Object eval(InternalRow row) {
    Object value = source().eval(row);
    if (value == null) {
      throw new ValueException(path, problem);
    }
    return value;
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    ExprCode value = code.evaluate(source());
    String refusal =
        Code.construct(
            ValueException.class,
            code.reference(path, String.class),
            code.reference(problem, String.class));
    code.line("if (", value.isNull(), ") throw ", refusal, ";");
    return code.finishNonNull(result, value.value(), dataType());
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new RequireValue(children.get(0), path, problem);
  }
}
