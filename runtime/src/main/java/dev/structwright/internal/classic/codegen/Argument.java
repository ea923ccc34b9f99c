package dev.structwright.internal.classic.codegen;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.shim.Seqs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * A value that the nearest enclosing {@link Branch} gives to one of its bodies, as their scope: the
 * old value of a field, or the element in a loop. A body cannot see the arguments of outer scopes,
 * so it can be moved and merged without renaming, and equal edits make equal trees.
 */
public final class Argument extends Node {
  private static final long serialVersionUID = 1L;

  private final int index;

  private final transient @Nullable ExprCode variables;

  public Argument(int index, DataType type, boolean nullable) {
    this(index, new Typing(type, nullable), null);
  }

  private Argument(int index, Typing typing, @Nullable ExprCode variables) {
    super(
        "argument",
        List.of(),
        typing,
        index,
        variables == null ? "" : variables.value().toString());
    this.index = index;
    this.variables = variables;
  }

  public int index() {
    return index;
  }

  /** Returns this argument as {@link Expressions#asColumn} does. */
  public Expression asColumn() {
    return Expressions.asColumn(this);
  }

  /** Returns this argument as held in the given variables of generated code. */
  Argument heldIn(ExprCode held) {
    return new Argument(index, typing(), held);
  }

  /** Returns each use in {@code body} of an argument that no scope within it provides. */
  public static List<Argument> free(Expression body) {
    List<Argument> uses = new ArrayList<>();
    addFree(body, uses);
    return uses;
  }

  private static void addFree(Expression body, List<Argument> uses) {
    if (body instanceof Argument argument) {
      uses.add(argument);
    }
    inScope(body).forEach(child -> addFree(child, uses));
  }

  public static int countFree(Expression body) {
    return free(body).size();
  }

  /** Returns the children of {@code node} that see the same arguments as it does. */
  public static List<Expression> inScope(Expression node) {
    List<Expression> children = Trees.children(node);
    return node instanceof Branch scope
        ? IntStream.range(0, children.size())
            .filter(i -> !scope.binds(i))
            .mapToObj(children::get)
            .toList()
        : children;
  }

  /** Replaces the arguments in {@code body} that no scope within it provides. */
  public static Expression substitute(Expression body, Function<Argument, Expression> values) {
    return body instanceof Argument argument
        ? values.apply(argument)
        : mapInScope(body, child -> substitute(child, values));
  }

  /** Changes the children of {@code body} that see the same arguments as it does. */
  public static Expression mapInScope(Expression body, UnaryOperator<Expression> change) {
    List<Expression> children = new ArrayList<>(Trees.children(body));
    for (int i = 0; i < children.size(); i++) {
      if (!(body instanceof Branch scope && scope.binds(i))) {
        children.set(i, change.apply(children.get(i)));
      }
    }
    return body.withNewChildren(Seqs.of(children));
  }

  @Override
  public @Nullable Object eval(InternalRow row) {
    if (row instanceof Frame frame) {
      return frame.arguments[index];
    }
    throw outsideItsScope();
  }

  static SchemaException outsideItsScope() {
    return new SchemaException(
        "",
        "An edit's function gives its input to a function that Spark runs as a step of its own, such as a SQL"
            + " UDF. Give that function a free-standing column, such as col(\"s.x\"), and explode an array first.");
  }

  @Override
  protected ExprCode generate(Code code, ExprCode result) {
    if (variables == null) {
      throw outsideItsScope();
    }
    return code.finish(variables, nullable());
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return this;
  }

  @Override
  protected String describe(Function<Expression, String> child) {
    return "_" + (index + 1);
  }

  /**
   * The input row, together with the arguments of the body being interpreted. Carrying them in the
   * row keeps expressions free of state, so threads can share them.
   */
  public static final class Frame extends JoinedRow {
    private static final long serialVersionUID = 1L;
    private static final InternalRow NOTHING = new GenericInternalRow(0);

    private static final int NO_LEVEL = -1;

    private final @Nullable InternalRow outer;
    private final @Nullable Object[] arguments;
    private final int level;
    private final @Nullable Object[] captured;

    public Frame(@Nullable InternalRow input, @Nullable Object[] arguments) {
      this(input, arguments, NO_LEVEL, arguments);
    }

    /** Adds the values of a {@link Capture}, and keeps the arguments that {@code input} has. */
    public Frame(@Nullable InternalRow input, int level, @Nullable Object[] captured) {
      this(input, input instanceof Frame frame ? frame.arguments : new Object[0], level, captured);
    }

    private Frame(
        @Nullable InternalRow input,
        @Nullable Object[] arguments,
        int level,
        @Nullable Object[] captured) {
      super(input == null ? NOTHING : input, NOTHING);
      this.outer = input;
      this.arguments = arguments;
      this.level = level;
      this.captured = captured;
    }

    /** Returns the values of the nearest {@link Capture} of that level. */
    static @Nullable Object[] captured(@Nullable InternalRow row, int level) {
      if (row instanceof Frame frame) {
        return frame.level == level ? frame.captured : captured(frame.outer, level);
      }
      throw outsideItsScope();
    }
  }
}
