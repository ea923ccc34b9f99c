package dev.structwright.internal.files.value;

import dev.structwright.internal.core.schema.Times;
import dev.structwright.internal.files.ReadSettings;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** Reads dates. A time of midnight may follow, as spreadsheets and databases write it. */
final class DateParser extends DateTimeParser {
  DateParser(String column, ReadSettings settings) {
    super(column, settings, "dateFormat");
  }

  @Override
  @Nullable Object quick(byte[] bytes, int from, int to) {
    long day =
        iso && to - from == IsoBytes.DATE_LENGTH ? IsoBytes.epochDay(bytes, from) : IsoBytes.NONE;
    return day == IsoBytes.NONE ? null : Integer.valueOf((int) day);
  }

  @Override
  Object parse(String text) {
    LocalDateTime time = dateTime(text).local();
    if (!time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      throw bad(
          text,
          "has a time of day, which a date would lose. Declare the component as LocalDateTime or Instant.");
    }
    return Times.days(time.toLocalDate(), column);
  }
}
