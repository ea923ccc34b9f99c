package dev.structwright.internal.catalyst;

import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.PrettyAttribute;

/**
 * Turns into another expression as soon as Spark's analyzer has resolved its first child. This is
 * how a {@code Column} can depend on a type without a rule installed in the session.
 */
public final class Deferred extends Unready {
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
