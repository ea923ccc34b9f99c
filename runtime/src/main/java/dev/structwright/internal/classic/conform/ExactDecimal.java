package dev.structwright.internal.classic.conform;

import dev.structwright.ValueException;
import dev.structwright.internal.classic.codegen.Operation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/** Fits a decimal to a column, and refuses one that would overflow or be rounded. */
public record ExactDecimal(DecimalType type, String path) implements Operation {
  /** Returns {@code value} at the column's precision and scale. */
  public Decimal fit(BigDecimal value) {
    if (value.signum() == 0) {
      return Decimal.apply(0L, type.precision(), type.scale());
    }
    // Both checks come before any arithmetic, which on 1E+999999999 would not end.
    if ((long) value.precision() - value.scale() > type.precision() - type.scale()) {
      throw refusal(value, "has too many digits for", "Raise @Precision.");
    }
    if (value.scale() > type.scale() && value.stripTrailingZeros().scale() > type.scale()) {
      throw refusal(
          value, "would be rounded in", "Round it first, or raise the scale of @Precision.");
    }
    return Decimal.apply(
        value.setScale(type.scale(), RoundingMode.UNNECESSARY), type.precision(), type.scale());
  }

  private ValueException refusal(BigDecimal value, String problem, String remedy) {
    return new ValueException(
        path, value + " " + problem + " " + type.simpleString() + ". " + remedy);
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
