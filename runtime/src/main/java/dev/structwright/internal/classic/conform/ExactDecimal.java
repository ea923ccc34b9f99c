package dev.structwright.internal.classic.conform;

import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.core.schema.Storable;
import java.math.BigDecimal;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/** Fits a decimal to a column, and refuses one that would overflow or be rounded. */
public record ExactDecimal(DecimalType type, String path) implements Operation {
  /** Returns {@code value} at the column's precision and scale. */
  public Decimal fit(BigDecimal value) {
    return Decimal.apply(Storable.decimal(value, type, path), type.precision(), type.scale());
  }

  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    return arguments[0] instanceof Decimal value ? fit(value.toJavaBigDecimal()) : null;
  }

  @Override
  public String name() {
    return "exact_decimal";
  }
}
