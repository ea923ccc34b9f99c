package dev.structwright.internal.files.value;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** The fast path for ISO 8601. It returns {@link #NONE} for anything unusual or invalid. */
final class IsoBytes {
  static final long NONE = Long.MIN_VALUE;
  static final int DATE_LENGTH = 10;

  private IsoBytes() {}

  /** Returns the epoch day of ten bytes such as {@code 2024-01-31}. */
  static long epochDay(byte[] bytes, int at) {
    int year = digits(bytes, at, 4);
    int month = digits(bytes, at + 5, 2);
    int day = digits(bytes, at + 8, 2);
    boolean valid =
        bytes[at + 4] == '-'
            && bytes[at + 7] == '-'
            && year >= 0
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(Year.isLeap(year));
    return valid ? LocalDate.of(year, month, day).toEpochDay() : NONE;
  }

  /** Returns the second of the day of nine bytes such as {@code T10:15:30}. */
  static long second(byte[] bytes, int at) {
    int hour = digits(bytes, at + 1, 2);
    int minute = digits(bytes, at + 4, 2);
    int second = digits(bytes, at + 7, 2);
    boolean valid =
        (bytes[at] == 'T' || bytes[at] == ' ')
            && bytes[at + 3] == ':'
            && bytes[at + 6] == ':'
            && (hour | minute | second) >= 0
            && hour < 24
            && minute < 60
            && second < 60;
    return valid ? hour * 3600L + minute * 60L + second : NONE;
  }

  /** Returns the seconds of the offset {@code Z} or {@code +05:30}. */
  static long offset(byte[] bytes, int from, int to) {
    if (to - from == 1 && bytes[from] == 'Z') {
      return 0;
    }
    if (to - from != 6 || bytes[from + 3] != ':' || (bytes[from] != '+' && bytes[from] != '-')) {
      return NONE;
    }
    int hours = digits(bytes, from + 1, 2);
    int minutes = digits(bytes, from + 4, 2);
    long seconds = hours * 3600L + minutes * 60L;
    return (hours | minutes) < 0 || hours > 17 || minutes > 59
        ? NONE
        : bytes[from] == '-' ? -seconds : seconds;
  }

  /** Returns the number that {@code count} bytes spell, or -1. */
  static int digits(byte[] bytes, int at, int count) {
    int value = 0;
    for (int i = at; i < at + count; i++) {
      int digit = bytes[i] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }
}
