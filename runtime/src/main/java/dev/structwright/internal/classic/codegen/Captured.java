package dev.structwright.internal.classic.codegen;

import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** One of the values of an enclosing {@link Capture}. */
public final class Captured extends Node {
  private static final long serialVersionUID = 1L;

  private final int level;
  private final int index;
  private final transient @Nullable ExprCode variables;

  public Captured(int level, int index, DataType type, boolean nullable) {
    this(level, index, new Typing(type, nullable), null);
  }

  private Captured(int level, int index, Typing typing, @Nullable ExprCode variables) {
    super(
        "captured",
        List.of(),
        typing,
        level,
        index,
        variables == null ? "" : variables.value().toString());
    this.level = level;
    this.index = index;
    this.variables = variables;
  }

  public static boolean isIn(Expression tree) {
    return Trees.any(tree, Captured.class::isInstance);
  }

  int level() {
    return level;
  }

  int index() {
    return index;
  }

  Captured at(int other) {
    return new Captured(level, other, typing(), null);
  }

  /** Returns this value as held in the given variables of generated code. */
  Captured heldIn(ExprCode held) {
    return new Captured(level, index, typing(), held);
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    return Argument.Frame.captured(row, level)[index];
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    if (variables == null) {
      throw Argument.outsideItsScope();
    }
    return code.finish(variables, nullable());
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return this;
  }

  @Override
  protected String describe(Function<Expression, String> child) {
    return label(level, index);
  }

  static String label(int level, int index) {
    return "_" + level + "_" + (index + 1);
  }
}
