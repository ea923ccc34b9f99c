package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Refusing;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * Checks a nested value for nulls without rebuilding it, because its layout is already right. That
 * costs far less, both in planning and for each row. If a query reads only parts of the value, the
 * optimizer rule switches to {@link #inParts}, which Spark can prune.
 */
public final class CheckedInPlace extends PassThrough implements Refusing {
  private static final long serialVersionUID = 1L;

  /** With more parts to check than this, generated code risks being too long for the JIT. */
  private static final int MOST_GENERATED = 100;

  private final RequiredParts parts;

  private final transient Expression rebuilt;

  private CheckedInPlace(Expression value, RequiredParts parts, DataType type, Expression rebuilt) {
    super("require_parts", value, new Typing(type, null), parts);
    this.parts = parts;

    this.rebuilt = rebuilt;
  }

  /**
   * Returns an expression equal to {@code rebuilt} applied to {@code value}, without rebuilding.
   */
  public static Expression of(Expression value, Expression rebuilt, String path) {
    RequiredParts parts = RequiredParts.of(value.dataType(), rebuilt.dataType(), path);
    return parts.inside().isEmpty()
        ? Relabel.as(value, rebuilt.dataType())
        : new CheckedInPlace(value, parts, rebuilt.dataType(), rebuilt);
  }

  /** Returns the same value, built from its parts, each with its own check. */
  public Expression inParts() {
    return Trees.isCheap(source())
        ? Argument.substitute(rebuilt, argument -> source())
        : ContentEdit.of(source(), Selector.WHOLE, List.of(rebuilt), parts.path());
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    Object value = source().eval(row);
    if (value != null) {
      parts.check(value);
    }
    return value;
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    ExprCode value = code.evaluate(source());
    String check =
        parts.size() > MOST_GENERATED
            ? code.reference(parts, RequiredParts.class) + ".check"
            : method(code.context());
    code.line("if (!", value.isNull(), ") ", check, "(", value.value(), ");");
    return code.finishAs(result, value, this);
  }

  private String method(CodegenContext context) {
    String name = context.freshName("requireParts");
    Code method =
        new Code(context)
            .line("private void ", name, "(", CodeGenerator.javaType(dataType()), " whole) {");
    parts.generate(method, "whole");
    return context.addNewFunction(name, method.line("}").toString(), false);
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new CheckedInPlace(children.get(0), parts, dataType(), rebuilt);
  }

  @Override
  public int hashCode() {
    return source().hashCode() * 31 + parts.path().hashCode();
  }
}
