package dev.structwright.internal.classic.shim;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.jspecify.annotations.Nullable;
import scala.collection.IndexedSeq;

/** Gives an expression written in Java what a Scala case class gets from its compiler. */
@SuppressWarnings("MissingOverride") // See Seqs.
public abstract class Node extends Expression implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<Expression> inputs;
  private transient scala.collection.immutable.@Nullable List<Expression> children;

  protected Node(List<? extends Expression> inputs) {
    this.inputs = List.copyOf(inputs);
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

  /** Returns the state, other than the children, that {@code equals} compares. */
  protected abstract List<?> options();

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
            && inputs.equals(node.inputs));
  }

  @Override
  public int hashCode() {
    return Objects.hash(prettyName(), options(), inputs);
  }

  /** Writes the node as a call, with each child as {@code child} writes it. */
  protected String describe(Function<Expression, String> child) {
    return inputs.stream().map(child).collect(Collectors.joining(", ", prettyName() + "(", ")"));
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
