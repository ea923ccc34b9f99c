package dev.structwright.internal.core.schema;

import dev.structwright.ValueException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.Year;
import java.time.ZoneOffset;

/** Dates, times and spans as the numbers that Spark stores. No session setting affects them. */
public final class Times {
  private static final long MICROS_PER_SECOND = 1_000_000L;
  private static final int NANOS_PER_MICRO = 1_000;

  private Times() {}

  /**
   * Returns the number for a date, a time or a span of {@code java.time}, and any other value as it
   * is.
   */
  public static Object stored(Object value, String path) {
    if (value instanceof LocalDate date) {
      return days(date, path);
    }
    if (value instanceof Instant time) {
      return micros(time, path);
    }
    if (value instanceof LocalDateTime time) {
      return micros(time, path);
    }
    if (value instanceof Duration span) {
      return micros(span, path);
    }
    return value instanceof Period span ? months(span, path) : value;
  }

  public static int days(LocalDate date, String path) {
    long days = date.toEpochDay();
    if (days != (int) days) {
      throw outOfRange(date, path);
    }
    return (int) days;
  }

  public static long micros(Instant time, String path) {
    return micros(time.getEpochSecond(), time.getNano(), time, path);
  }

  @SuppressWarnings("JavaLocalDateTimeGetNano") // The seconds come from toEpochSecond.
  public static long micros(LocalDateTime time, String path) {
    return micros(time.toEpochSecond(ZoneOffset.UTC), time.getNano(), time, path);
  }

  @SuppressWarnings("JavaDurationGetSecondsToToSeconds") // It is used together with getNano.
  public static long micros(Duration span, String path) {
    return micros(span.getSeconds(), span.getNano(), span, path);
  }

  private static long micros(long seconds, int nanos, Object value, String path) {
    try {
      // Before the epoch, counting down from the next second keeps the earliest time in range.
      long borrow = seconds < 0 ? 1 : 0;
      return Math.addExact(
          Math.multiplyExact(seconds + borrow, MICROS_PER_SECOND),
          nanos / NANOS_PER_MICRO - borrow * MICROS_PER_SECOND);
    } catch (ArithmeticException e) {
      throw outOfRange(value, path);
    }
  }

  public static Instant instant(long micros) {
    return Instant.ofEpochSecond(Math.floorDiv(micros, MICROS_PER_SECOND), nanos(micros));
  }

  public static LocalDateTime dateTime(long micros) {
    return LocalDateTime.ofEpochSecond(
        Math.floorDiv(micros, MICROS_PER_SECOND), nanos(micros), ZoneOffset.UTC);
  }

  public static Duration duration(long micros) {
    return Duration.ofSeconds(Math.floorDiv(micros, MICROS_PER_SECOND), nanos(micros));
  }

  private static int nanos(long micros) {
    return (int) Math.floorMod(micros, MICROS_PER_SECOND) * NANOS_PER_MICRO;
  }

  @SuppressWarnings("JavaPeriodGetDays") // The days part is what cannot be stored.
  public static int months(Period span, String path) {
    if (span.getDays() != 0) {
      throw new ValueException(
          path,
          span
              + " has days, and Spark's year-month interval has none. Keep them in a Duration, or use @Convert.");
    }
    long months = span.toTotalMonths();
    if (months != (int) months) {
      throw outOfRange(span, path);
    }
    return (int) months;
  }

  static Year year(int number, String path) {
    if (number < Year.MIN_VALUE || number > Year.MAX_VALUE) {
      throw new ValueException(
          path,
          number
              + " is not a Year, which has at most nine digits. Mend it, or declare the component as int.");
    }
    return Year.of(number);
  }

  public static ValueException outOfRange(Object value, String path) {
    return new ValueException(
        path, value + " is outside the range that Spark stores. Store it as text, with @Convert.");
  }
}
