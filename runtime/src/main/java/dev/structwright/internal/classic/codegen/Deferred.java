package dev.structwright.internal.classic.codegen;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.PrettyAttribute;

/**
 * Turns into another expression as soon as Spark's analyzer has resolved its first child. This is
 * how a {@code Column} can depend on a type without a rule installed in the session.
 */
public final class Deferred extends UnresolvedNode {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final transient Function<List<Expression>, Expression> expand;

  private Deferred(
      String name, List<Expression> inputs, Function<List<Expression>, Expression> expand) {
    super(inputs);
    this.name = name;
    this.expand = expand;
  }

  /** Returns what {@code expand} makes of the inputs: now if the first is resolved, else later. */
  public static Expression of(
      String name, List<Expression> inputs, Function<List<Expression>, Expression> expand) {
    Expression first = inputs.get(0);
    // Spark prints an unresolved column by swapping its attributes for typeless, "resolved" ones.
    return first.resolved() && !Trees.any(first, PrettyAttribute.class::isInstance)
        ? expand.apply(inputs)
        : new Deferred(name, inputs, expand);
  }

  /** Returns what {@code expand} makes of {@code value} once that is resolved. */
  public static Expression map(String name, Expression value, UnaryOperator<Expression> expand) {
    return of(name, List.of(value), inputs -> expand.apply(inputs.get(0)));
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return of(name, children, expand);
  }

  @Override
  protected List<?> options() {
    return List.of(expand);
  }

  @Override
  public String prettyName() {
    return name;
  }
}
