package dev.structwright.internal.catalyst;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;

/** Passes a value through under a type that describes it too: looser, or with other metadata. */
public final class Relabel extends PassThrough {
  private static final long serialVersionUID = 1L;

  private final DataType type;
  private final boolean nullable;

  private Relabel(Expression value, DataType type, boolean nullable) {
    super(value);
    this.type = type;
    this.nullable = nullable;
  }

  /** Returns the resolved {@code value} as a {@code type}. */
  public static Expression as(Expression value, DataType type) {
    return value.dataType().equals(type) ? value : new Relabel(value, type, value.nullable());
  }

  /** Returns {@code value}, a {@code type}, marked as nullable if {@code nullable} says so. */
  public static Expression loosened(Expression value, DataType type, boolean nullable) {
    return nullable && !value.nullable() ? new Relabel(value, type, true) : value;
  }

  @Override
  public DataType dataType() {
    return type;
  }

  @Override
  public boolean nullable() {
    return nullable || source().nullable();
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new Relabel(children.get(0), type, nullable);
  }

  @Override
  protected List<?> options() {
    return List.of(type, nullable);
  }

  @Override
  public String prettyName() {
    return "relabel";
  }
}
