package dev.structwright.internal.core.rows;

import dev.structwright.ValueException;
import dev.structwright.internal.core.schema.ScalarEntry;
import dev.structwright.internal.core.schema.ScalarEntry.Converter;
import dev.structwright.internal.core.schema.Storable;
import dev.structwright.internal.core.schema.Times;
import dev.structwright.internal.core.schema.TypeTable;
import dev.structwright.internal.core.schema.Widening;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.ShortType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.sql.types.YearMonthIntervalType;

/** Converts between the scalars in a row and the classes that the {@link TypeTable} stores. */
final class Scalars {
  private Scalars() {}

  /** Returns the conversion from any value that widens safely to the entry's column. */
  static <T, S> Converter<Object, T> reader(ScalarEntry<T, S> entry) {
    DataType column = entry.column();
    Class<S> stored = entry.storedAs();
    Class<?> usual = TypeTable.javaTypeOf(column);
    Converter<Object, Object> store = storing(column, stored);
    return (value, path) -> {
      Object exact = value.getClass() == usual ? value : widened(value, column, path);
      return entry.from().apply(stored.cast(store.apply(exact, path)), path);
    };
  }

  static <T, S> Converter<T, Object> writer(ScalarEntry<T, S> entry, TimeClasses times) {
    Converter<Object, Object> show = showing(entry.column(), times);
    return (value, path) -> show.apply(entry.to().apply(value, path), path);
  }

  /** Returns the conversion from the column's usual Java class to the class {@code stored}. */
  private static Converter<Object, Object> storing(DataType column, Class<?> stored) {
    if (column instanceof DecimalType decimal) {
      return (value, path) -> Storable.decimal(decimal(value), decimal, path);
    }
    if (column instanceof BinaryType) {
      return (value, path) -> ((byte[]) value).clone();
    }
    if (column instanceof DayTimeIntervalType) {
      return (value, path) -> Times.stored(whole((Duration) value, path), path);
    }
    if (stored == java.sql.Date.class) {
      return (value, path) -> SparkValues.date(Times.days((LocalDate) value, path));
    }
    if (stored == java.sql.Timestamp.class) {
      return (value, path) -> SparkValues.timestamp(Times.micros((Instant) value, path));
    }
    return Times::stored;
  }

  /** Arrow gives any longer interval as one of these two, which no column can hold. */
  private static Duration whole(Duration span, String path) {
    if (span.equals(Duration.ofNanos(Long.MAX_VALUE))
        || span.equals(Duration.ofNanos(Long.MIN_VALUE))) {
      throw new ValueException(
          path,
          "the Spark Connect client has cut this interval to 292 years. Cast the column to text before you collect it.");
    }
    return span;
  }

  /** Returns the conversion from a stored value to what a row holds. */
  private static Converter<Object, Object> showing(DataType column, TimeClasses times) {
    if (column instanceof DecimalType decimal) {
      return (value, path) -> Storable.decimal((BigDecimal) value, decimal, path);
    }
    if (column instanceof StringType) {
      return (value, path) -> Storable.text((String) value, path);
    }
    if (column instanceof BinaryType) {
      return (value, path) -> ((byte[]) value).clone();
    }
    if (column instanceof DateType) {
      return (value, path) ->
          date(
              value instanceof java.sql.Date old ? TimeClasses.days(old, path) : (Integer) value,
              times,
              path);
    }
    if (column instanceof TimestampType) {
      return (value, path) ->
          time(
              value instanceof java.sql.Timestamp old
                  ? TimeClasses.micros(old, path)
                  : (Long) value,
              times,
              path);
    }
    if (column instanceof TimestampNTZType) {
      return (value, path) -> Times.dateTime((Long) value);
    }
    if (column instanceof DayTimeIntervalType) {
      return (value, path) -> Times.duration((Long) value);
    }
    if (column instanceof YearMonthIntervalType) {
      return (value, path) -> Period.ofMonths((Integer) value).normalized();
    }
    return (value, path) -> value;
  }

  private static Object date(int days, TimeClasses times, String path) {
    if (times == TimeClasses.JAVA_TIME) {
      return LocalDate.ofEpochDay(days);
    }
    java.sql.Date date = SparkValues.date(days);
    if (TimeClasses.days(date, path) != days) {
      throw notInOldCalendar(LocalDate.ofEpochDay(days), path);
    }
    return date;
  }

  private static Object time(long micros, TimeClasses times, String path) {
    if (times == TimeClasses.JAVA_TIME) {
      return Times.instant(micros);
    }
    java.sql.Timestamp time = SparkValues.timestamp(micros);
    if (SparkValues.micros(time) != micros) {
      throw notInOldCalendar(Times.instant(micros), path);
    }
    return time;
  }

  private static ValueException notInOldCalendar(Object value, String path) {
    return new ValueException(
        path,
        value
            + " is not in the calendar of java.sql, whose classes Spark's rows hold."
            + " Set spark.sql.datetime.java8API.enabled to true.");
  }

  /**
   * Returns {@code given} in the column's usual Java class, or refuses it if that could lose
   * something.
   */
  private static Object widened(Object given, DataType column, String path) {
    Object value = SparkValues.withJavaDecimal(given);
    if (value instanceof java.sql.Date date) {
      value = LocalDate.ofEpochDay(TimeClasses.days(date, path));
    } else if (value instanceof java.sql.Timestamp time) {
      value = Times.instant(TimeClasses.micros(time, path));
    }
    boolean isDecimal = value instanceof BigDecimal || value instanceof BigInteger;
    // A decimal is fitted to its column digit by digit, so its own precision does not matter.
    if (column instanceof DecimalType && (isDecimal || Widening.isWhole(typeOf(value)))) {
      return value;
    }
    if (!Widening.isSafe(typeOf(value), column)) {
      throw Held.misfit(given, column, path);
    }
    if (value instanceof LocalDate date && column instanceof TimestampNTZType) {
      return date.atStartOfDay();
    }
    return value instanceof Number number ? number(number, column) : value;
  }

  /** Returns the column type of a row's value, which is that of a bare null if it has none. */
  private static DataType typeOf(Object value) {
    if (value instanceof BigDecimal decimal) {
      boolean whole = decimal.scale() == 0 && decimal.precision() <= DecimalType.MAX_PRECISION();
      return whole ? new DecimalType(decimal.precision(), 0) : DataTypes.NullType;
    }
    for (ScalarEntry<?, ?> entry : TypeTable.ENTRIES) {
      if (entry.javaType() == value.getClass()
          && TypeTable.javaTypeOf(entry.column()) == entry.javaType()) {
        return entry.column();
      }
    }
    return DataTypes.NullType;
  }

  private static Object number(Number number, DataType column) {
    if (column instanceof ByteType) {
      return number.byteValue();
    }
    if (column instanceof ShortType) {
      return number.shortValue();
    }
    if (column instanceof IntegerType) {
      return number.intValue();
    }
    if (column instanceof LongType) {
      return number.longValue();
    }
    if (column instanceof FloatType) {
      return number.floatValue();
    }
    return number.doubleValue();
  }

  private static BigDecimal decimal(Object number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    return number instanceof BigInteger whole
        ? new BigDecimal(whole)
        : BigDecimal.valueOf(((Number) number).longValue());
  }
}
