package dev.structwright.internal.classic.edit;

import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.jspecify.annotations.Nullable;

/** Collects edits inside one value. None may be added after the first call of {@link #get}. */
abstract class Draft implements Supplier<Expression> {
  private @Nullable Expression built;

  /** Returns the edited value, made from the old one as {@code Argument} 0. */
  abstract Expression build();

  @Override
  public final Expression get() {
    if (built == null) {
      built = build();
    }
    return built;
  }
}
