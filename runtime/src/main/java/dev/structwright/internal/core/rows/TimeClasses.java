package dev.structwright.internal.core.rows;

import dev.structwright.internal.core.schema.Times;

/** The classes in which a row holds {@code date} and {@code timestamp} columns. */
public enum TimeClasses {
  /** {@code LocalDate} and {@code Instant}, which can hold every stored value. */
  JAVA_TIME,
  /** {@code java.sql.Date} and {@code Timestamp}, which use the Julian calendar before 1582. */
  JAVA_SQL;

  /** Returns the classes that Spark's own rows have on this thread. It needs no session. */
  public static TimeClasses ofSpark() {
    return SparkValues.usesJavaTime() ? JAVA_TIME : JAVA_SQL;
  }

  /**
   * Returns the stored date. One before 1582 moves to Spark's calendar, so that it reads the same.
   */
  public static int days(java.sql.Date date, String path) {
    try {
      return SparkValues.days(date);
    } catch (ArithmeticException e) {
      throw Times.outOfRange(date, path);
    }
  }

  public static long micros(java.sql.Timestamp time, String path) {
    // This refuses a time that is out of range, for which Spark's conversion would wrap around.
    Times.micros(time.toInstant(), path);
    return SparkValues.micros(time);
  }
}
