package dev.structwright.internal.classic.conform;

import dev.structwright.internal.classic.codegen.Expressions;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/** Converts constants, when the plan is built. */
public final class Literals {
  private Literals() {}

  /** Returns the same value as a {@code type}, or null if that type cannot hold it exactly. */
  public static @Nullable Literal as(Literal value, DataType type) {
    DataType from = value.dataType();
    if (DataType.equalsIgnoreNullability(from, type)
        || (from instanceof StringType && type instanceof StringType)) {
      return new Literal(value.value(), type);
    }
    if (!(from instanceof AtomicType && type instanceof AtomicType)) {
      return null;
    }
    Object converted = cast(value, type);
    Literal result = new Literal(converted, type);
    return converted != null && value.equals(new Literal(cast(result, from), from)) ? result : null;
  }

  private static @Nullable Object cast(Literal value, DataType type) {
    Expression cast = Expressions.cast(value, type);
    try {
      return cast.resolved() ? cast.eval(null) : null;
    } catch (RuntimeException e) {
      // What ANSI mode throws where the other mode gives null.
      return null;
    }
  }
}
