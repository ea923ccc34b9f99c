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

  private final transient Function<List<Expression>, Expression> expand;

  private Deferred(
      String name, List<Expression> inputs, Function<List<Expression>, Expression> expand) {
    super(name, inputs);
    this.expand = expand;
  }

  /** Applies {@code expand} to the inputs, now if the first is resolved and otherwise later. */
  public static Expression of(
      String name, List<Expression> inputs, Function<List<Expression>, Expression> expand) {
    Expression first = inputs.get(0);
    // To print an unresolved column, Spark swaps in PrettyAttributes. They claim to be resolved but
    // have no type, so they must not be expanded.
    return first.resolved() && !Trees.any(first, PrettyAttribute.class::isInstance)
        ? expand.apply(inputs)
        : new Deferred(name, inputs, expand);
  }

  /** Applies {@code expand} to {@code value} once that is resolved. */
  public static Expression map(String name, Expression value, UnaryOperator<Expression> expand) {
    return of(name, List.of(value), inputs -> expand.apply(inputs.get(0)));
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return of(prettyName(), children, expand);
  }

  /** The function is no option of the constructor, because it cannot be serialized. */
  @Override
  protected List<?> options() {
    return List.of(expand);
  }
}
