package dev.structwright.internal.classic.conform;

import dev.structwright.StructwrightException;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.core.schema.BadValues;
import dev.structwright.internal.core.schema.Narrowing;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** Narrows a scalar, and refuses one that would change. */
public record ExactValue(Narrowing change, String path) implements Operation.Reversible {
  private static final Pattern REFUSED = Pattern.compile("'([^']*)' would change as ");

  /** Returns the value that {@code refusal} is about, if it is a refusal of this operation. */
  public static @Nullable String refusedBy(StructwrightException refusal) {
    Matcher value = REFUSED.matcher(String.valueOf(refusal.getMessage()));
    return value.find() ? value.group(1) : null;
  }

  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    Object value = arguments[0];
    Object narrow = value == null ? null : converted(value, change);
    if (value != null && narrow == null) {
      Expression stored = new Literal(value, change.from());
      Object text =
          new Cast(stored, DataTypes.StringType, Option.apply(change.zone().getId())).eval(null);
      throw BadValues.wouldChange(path, String.valueOf(text), change);
    }
    return narrow;
  }

  @Override
  public @Nullable Object argumentFor(Object result) {
    return converted(result, change.reversed());
  }

  private static @Nullable Object converted(Object value, Narrowing change) {
    Object result =
        change.apply(value instanceof Decimal decimal ? decimal.toJavaBigDecimal() : value);
    return result instanceof BigDecimal number && change.to() instanceof DecimalType type
        ? Decimal.apply(number, type.precision(), type.scale())
        : result;
  }

  @Override
  public String name() {
    return "exact_" + change.to().typeName();
  }
}
