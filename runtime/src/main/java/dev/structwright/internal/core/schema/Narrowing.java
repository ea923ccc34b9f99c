package dev.structwright.internal.core.schema;

import dev.structwright.ValueException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Set;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.ShortType;
import org.jspecify.annotations.Nullable;

/**
 * A change of a scalar's type that could lose something, so that each value must be checked. A
 * value passes if it comes back equal. Among the values that pass, the change keeps the order.
 *
 * <p>Values are boxed numbers and booleans, {@code BigDecimal}s, and days or microseconds since
 * 1970.
 */
public record Narrowing(DataType from, DataType to, ZoneId zone) implements Serializable {
  private static final Set<DataType> TIMES =
      Set.of(DataTypes.DateType, DataTypes.TimestampType, DataTypes.TimestampNTZType);

  /** Whether values of {@code from} can be tried as values of {@code to}. */
  public static boolean isPossible(DataType from, DataType to) {
    return from instanceof NumericType
        ? to instanceof NumericType || to instanceof BooleanType
        : TIMES.contains(from) && TIMES.contains(to);
  }

  /** Returns the change in the other direction. */
  public Narrowing reversed() {
    return new Narrowing(to, from, zone);
  }

  /** Returns the same value in the new type, or null if that type does not have it. */
  public @Nullable Object apply(Object value) {
    try {
      Object narrow = nearest(value);
      return isEqual(value, reversed().nearest(narrow)) ? narrow : null;
    } catch (ArithmeticException
        | NumberFormatException
        | DateTimeException
        | ValueException outOfRange) {
      return null;
    }
  }

  private static boolean isEqual(Object value, Object back) {
    if (value instanceof BigDecimal decimal) {
      return decimal.compareTo((BigDecimal) back) == 0;
    }
    // As in Spark, NaN equals itself, and -0.0 equals 0.0.
    return value.equals(back)
        || (isFloating(value) && ((Number) value).doubleValue() == ((Number) back).doubleValue());
  }

  private static boolean isFloating(Object value) {
    return value instanceof Float || value instanceof Double;
  }

  private Object nearest(Object value) {
    if (TIMES.contains(from)) {
      return time(localTime(value));
    }
    Number number =
        value instanceof Boolean truth ? Integer.valueOf(truth ? 1 : 0) : (Number) value;
    if (to instanceof BooleanType) {
      return number.doubleValue() != 0;
    }
    if (to instanceof FloatType) {
      return number.floatValue();
    }
    if (to instanceof DoubleType) {
      return number.doubleValue();
    }
    return to instanceof DecimalType decimal ? decimal(number, decimal) : whole(number);
  }

  /** A floating-point number counts by the digits that it prints, so 0.1 fits a decimal. */
  private static BigDecimal decimal(Number number, DecimalType type) {
    BigDecimal exact =
        number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
    BigDecimal scaled = exact.setScale(type.scale(), RoundingMode.UNNECESSARY);
    if (scaled.signum() != 0 && scaled.precision() > type.precision()) {
      throw new ArithmeticException("too many digits");
    }
    return scaled;
  }

  private Object whole(Number number) {
    long whole;
    if (number instanceof BigDecimal decimal) {
      whole = decimal.longValueExact();
    } else {
      whole =
          isFloating(number)
              ? new BigDecimal(number.doubleValue()).longValueExact()
              : number.longValue();
    }
    if (to instanceof LongType) {
      return whole;
    }
    if (to instanceof IntegerType) {
      return (int) whole;
    }
    if (to instanceof ShortType) {
      return (short) whole;
    }
    return (byte) whole;
  }

  private LocalDateTime localTime(Object value) {
    if (value instanceof Integer days) {
      return LocalDate.ofEpochDay(days).atStartOfDay();
    }
    return from.equals(DataTypes.TimestampType)
        ? LocalDateTime.ofInstant(Times.instant((Long) value), zone)
        : Times.dateTime((Long) value);
  }

  private Object time(LocalDateTime local) {
    if (to.equals(DataTypes.DateType)) {
      return Times.days(local.toLocalDate(), "");
    }
    return to.equals(DataTypes.TimestampType)
        ? Times.micros(local.atZone(zone).toInstant(), "")
        : Times.micros(local, "");
  }
}
