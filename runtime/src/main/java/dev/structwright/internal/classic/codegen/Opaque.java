package dev.structwright.internal.classic.codegen;

import org.apache.spark.sql.catalyst.expressions.Expression;
import org.jspecify.annotations.Nullable;

/** Passes a value through, and hides from Spark's optimizer how it is made. */
public record Opaque() implements Operation {
  public static Expression of(Expression value) {
    return Call.on(value, new Opaque());
  }

  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    return arguments[0];
  }

  @Override
  public String name() {
    return "opaque";
  }
}
