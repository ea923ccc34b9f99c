package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Refusing;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Applies an {@link Operation} to its children, from generated code. */
public final class Call extends Node implements Refusing {
  private static final long serialVersionUID = 1L;

  private final Operation operation;

  public Call(Operation operation, List<Expression> arguments, DataType type, boolean nullable) {
    this(operation, arguments, new Typing(type, nullable));
  }

  private Call(Operation operation, List<Expression> arguments, Typing typing) {
    super(operation.name(), arguments, typing, operation);
    this.operation = operation;
  }

  /** Applies an operation that keeps the type and nullability of {@code value}. */
  public static Call on(Expression value, Operation operation) {
    return new Call(operation, List.of(value), Typing.OF_SOURCE);
  }

  public Operation operation() {
    return operation;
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
  protected ExprCode generate(Code code, ExprCode result) {
    String arguments = code.shared("Object[]", "arguments");
    code.line(arguments, " = new Object[", inputs().size(), "];");
    List<Code> pieces = new ArrayList<>();
    for (Expression input : inputs()) {
      Code piece = new Code(code.context());
      piece.store(arguments, pieces.size(), piece.evaluate(input), input.dataType());
      pieces.add(piece);
    }
    code.split(pieces);
    String function = code.reference(operation, Operation.class);
    return code.finishUnboxed(result, function + ".apply(" + arguments + ")", this);
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new Call(operation, children, typing());
  }
}
