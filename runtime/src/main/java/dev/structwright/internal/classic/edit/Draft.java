package dev.structwright.internal.classic.edit;

import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.jspecify.annotations.Nullable;

/** Edits inside one value. The first call of {@link #get} ends them. */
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
