package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Node;
import dev.structwright.internal.classic.shim.Refusing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Applies an {@link Operation} to its children, from generated code. */
public final class Call extends Node implements Refusing {
  private static final long serialVersionUID = 1L;

  private final Operation operation;

  /** This is null if the result has the type and nullability of the first child. */
  private final @Nullable DataType type;

  private final boolean nullable;

  public Call(
      Operation operation, List<Expression> arguments, @Nullable DataType type, boolean nullable) {
    super(arguments);
    this.operation = operation;
    this.type = type;
    this.nullable = nullable;
  }

  /** Applies an operation that keeps the type and nullability of {@code value}. */
  public static Call on(Expression value, Operation operation) {
    return new Call(operation, List.of(value), null, false);
  }

  public Operation operation() {
    return operation;
  }

  @Override
  public DataType dataType() {
    return type == null ? source().dataType() : type;
  }

  @Override
  public boolean nullable() {
    return type == null ? source().nullable() : nullable;
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    @Nullable Object[] arguments = new Object[inputs().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = inputs().get(i).eval(row);
    }
    return operation.apply(arguments);
  }

  @Override
  public ExprCode doGenCode(CodegenContext context, ExprCode result) {
    Code code = new Code(context);
    String arguments = code.shared("Object[]", "arguments");
    code.line(arguments, " = new Object[", inputs().size(), "];");
    List<Code> pieces = new ArrayList<>();
    for (Expression input : inputs()) {
      Code piece = new Code(context);
      ExprCode value = piece.evaluate(input);
      piece.line(
          arguments,
          "[",
          pieces.size(),
          "] = ",
          Code.boxed(value.isNull(), value.value(), input.dataType()),
          ";");
      pieces.add(piece);
    }
    code.split(pieces);
    String outcome =
        code.local(
            "Object",
            "outcome",
            code.reference(operation, Operation.class),
            ".apply(",
            arguments,
            ")");
    code.declare(result, dataType());
    code.unbox(result, dataType(), outcome);
    return code.finish(result, nullable());
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new Call(operation, children, type, nullable);
  }

  @Override
  protected List<?> options() {
    return Arrays.asList(operation, type, nullable);
  }

  @Override
  public String prettyName() {
    return operation.name();
  }
}
