package dev.structwright.internal.classic.codegen;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Passes a value through under another type of the same layout, such as a more nullable one. */
public final class Relabel extends PassThrough {
  private static final long serialVersionUID = 1L;

  private Relabel(Expression value, DataType type, @Nullable Boolean nullable) {
    super("relabel", value, new Typing(type, nullable));
  }

  /** Returns the resolved {@code value} as a {@code type}. */
  public static Expression as(Expression value, DataType type) {
    return value.dataType().equals(type)
        ? value
        : new Relabel(value, type, value.nullable() ? true : null);
  }

  /** Returns {@code value}, marked as nullable if {@code nullable} says so. */
  public static Expression loosened(Expression value, boolean nullable) {
    return nullable && !value.nullable() ? new Relabel(value, value.dataType(), true) : value;
  }

  /**
   * Fixes the present type and nullability of {@code value}, so that later rewrites of it cannot
   * change them.
   */
  public static Expression settled(Expression value) {
    return new Relabel(value, value.dataType(), value.nullable());
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new Relabel(children.get(0), dataType(), typing().nullable());
  }
}
