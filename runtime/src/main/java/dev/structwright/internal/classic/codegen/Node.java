package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Refusing;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.classic.shim.SparkShim;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.IndexedSeq;

/** Gives an expression written in Java what a Scala case class gets from its compiler. */
@SuppressWarnings("MissingOverride") // See Seqs.
public abstract class Node extends Expression implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The type and nullability of a node's value. Each is that of the first child if it is null. */
  public record Typing(@Nullable DataType type, @Nullable Boolean nullable)
      implements Serializable {
    public static final Typing OF_SOURCE = new Typing(null, null);
  }

  private final String name;
  private final List<Expression> inputs;
  private final Typing typing;
  private final List<?> options;
  private transient scala.collection.immutable.@Nullable List<Expression> children;

  /** Plans show the node as {@code name}. The {@code options} are the rest of its state. */
  protected Node(String name, List<? extends Expression> inputs, Typing typing, Object... options) {
    this.name = name;
    this.inputs = List.copyOf(inputs);
    this.typing = typing;
    this.options = List.of(options);
  }

  /** Returns the children. */
  public final List<Expression> inputs() {
    return inputs;
  }

  /** Returns the first child. */
  public final Expression source() {
    return inputs.get(0);
  }

  /** Returns this expression with other children. */
  protected abstract Expression withChildren(List<Expression> children);

  public final Expression withNewChildrenInternal(IndexedSeq<Expression> children) {
    return withChildren(Seqs.list(children));
  }

  public final Expression withNewChildrenInternal(
      scala.collection.immutable.IndexedSeq<Expression> children) {
    return withChildren(Seqs.list(children));
  }

  /** Spark 4 asks this before it moves a condition. */
  public final boolean throwable() {
    return this instanceof Refusing || inputs.stream().anyMatch(SparkShim::mayThrow);
  }

  /** Returns what {@code equals} compares beside the children and the typing. */
  protected List<?> options() {
    return options;
  }

  protected final Typing typing() {
    return typing;
  }

  @Override
  public final String prettyName() {
    return name;
  }

  @Override
  public DataType dataType() {
    return typing.type() == null ? source().dataType() : typing.type();
  }

  @Override
  public boolean nullable() {
    return typing.nullable() == null ? source().nullable() : typing.nullable();
  }

  /** Appends the code that does what {@code eval} does, and returns where the value then is. */
  protected abstract ExprCode generate(Code code, ExprCode result);

  @Override
  public final ExprCode doGenCode(CodegenContext context, ExprCode result) {
    return generate(new Code(context), result);
  }

  @Override
  public final scala.collection.immutable.List<Expression> children() {
    scala.collection.immutable.List<Expression> known = children;
    if (known == null) {
      known = Seqs.of(inputs);
      children = known;
    }
    return known;
  }

  @Override
  public final int productArity() {
    return inputs.size();
  }

  @Override
  public final Object productElement(int index) {
    return inputs.get(index);
  }

  @Override
  public final Expression makeCopy(Object[] arguments) {
    return withChildren(Arrays.stream(arguments).map(Expression.class::cast).toList());
  }

  @Override
  public final boolean canEqual(Object other) {
    return other.getClass() == getClass();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Node node
            && canEqual(node)
            && options().equals(node.options())
            && typing.equals(node.typing)
            && inputs.equals(node.inputs));
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, options(), inputs);
  }

  /** Writes the node as a call, with each child as {@code child} writes it. */
  protected String describe(Function<Expression, String> child) {
    return inputs.stream().map(child).collect(Collectors.joining(", ", name + "(", ")"));
  }

  @Override
  public final String toString() {
    return describe(Expression::toString);
  }

  @Override
  public final String sql() {
    return describe(Expression::sql);
  }

  /** Returns no fields, because Spark would look for a Scala constructor to name them by. */
  @Override
  @SuppressWarnings({"rawtypes", "unchecked"})
  public final scala.collection.immutable.List jsonFields() {
    return Seqs.of(List.of());
  }
}
