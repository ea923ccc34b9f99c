package dev.structwright.internal.files.value;

import dev.structwright.internal.core.schema.Times;
import dev.structwright.internal.files.ReadSettings;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads instants and local date-times, to the microsecond. */
final class TimestampParser extends DateTimeParser {
  private static final int SECONDS_LENGTH = 19;
  private static final String LOCAL_FORMAT = "timestampNTZFormat";

  private final boolean instant;
  private final ZoneRules rules = home.getRules();

  TimestampParser(boolean instant, String column, ReadSettings settings) {
    super(
        column,
        settings,
        instant || settings.get(LOCAL_FORMAT) == null ? "timestampFormat" : LOCAL_FORMAT);
    this.instant = instant;
  }

  @Override
  @Nullable Object quick(byte[] bytes, int from, int to) {
    if (!iso || to - from < SECONDS_LENGTH) {
      return null;
    }
    long day = IsoBytes.epochDay(bytes, from);
    long second = IsoBytes.second(bytes, from + IsoBytes.DATE_LENGTH);
    if (day == IsoBytes.NONE || second == IsoBytes.NONE) {
      return null;
    }
    int i = from + SECONDS_LENGTH;
    long micros = 0;
    if (i + 1 < to && bytes[i] == '.' && IsoBytes.digits(bytes, i + 1, 1) >= 0) {
      int weight = 100_000;
      for (i++; i < to && IsoBytes.digits(bytes, i, 1) >= 0; i++) {
        micros += (long) (bytes[i] - '0') * weight;
        weight /= 10;
      }
    }
    long local = day * 86_400 + second;
    long offset =
        !instant
            ? (i == to ? 0 : IsoBytes.NONE)
            : i == to ? offsetAt(local) : IsoBytes.offset(bytes, i, to);
    return offset == IsoBytes.NONE ? null : Long.valueOf((local - offset) * 1_000_000 + micros);
  }

  private long offsetAt(long local) {
    List<ZoneOffset> offsets =
        rules.getValidOffsets(LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC));
    return offsets.size() == 1 ? offsets.get(0).getTotalSeconds() : IsoBytes.NONE;
  }

  @Override
  Object parse(String text) {
    DateTime time = dateTime(text);
    ZoneId written = time.zone();
    if (!instant) {
      if (written != null) {
        throw bad(
            text,
            "has a time zone, which a LocalDateTime would lose. Declare the component as Instant.");
      }
      return Times.micros(time.local(), column);
    }
    ZoneId clock = written == null ? home : written;
    List<ZoneOffset> offsets = clock.getRules().getValidOffsets(time.local());
    if (offsets.size() != 1) {
      throw bad(
          text,
          (offsets.isEmpty() ? "never occurred in " : "occurred twice in ")
              + clock
              + ", where the clocks changed. Write its offset, give one with option(\"timeZone\", ...), or declare the component as LocalDateTime.");
    }
    return Times.micros(time.local().toInstant(offsets.get(0)), column);
  }
}
