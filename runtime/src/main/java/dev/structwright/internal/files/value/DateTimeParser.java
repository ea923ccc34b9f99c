package dev.structwright.internal.files.value;

import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Spelling;
import dev.structwright.internal.files.TimePattern;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a date, perhaps with a time and zone, by the user's pattern or if it is unambiguous. */
abstract class DateTimeParser extends ValueParser {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4}|[+-]\\d{4,9})([-/.])(\\d\\d?)\\2(\\d\\d?)");
  private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})");
  private static final Pattern DAY_NAME =
      Pattern.compile("(\\d\\d?)\\.?[-/\\h]?([A-Za-z]{3,9})[.,]?[-/\\h]?(\\d{4})");
  private static final Pattern NAME_DAY =
      Pattern.compile("([A-Za-z]{3,9})\\.?[-/\\h](\\d\\d?),?[-/\\h](\\d{4})");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?\\h*([AP]M)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern TIME =
      Pattern.compile(
          "(.{1,60}?)(?:T|,?\\h+)"
              + CLOCK.pattern()
              + "\\h*(?:(?:(Z|UTC|GMT)|(?:UTC|GMT)?([+-]\\d\\d(?::?\\d\\d){0,2}))(?:\\[[\\w/+:-]+])?)?",
          Pattern.CASE_INSENSITIVE);

  /** A local date and time, and its zone if the text had one. */
  record DateTime(LocalDateTime local, @Nullable ZoneId zone) {}

  /** Whether the ISO 8601 fast path is safe, because no user's pattern could match first. */
  final boolean iso;

  /** The zone of a text that names none. */
  final ZoneId home;

  private final @Nullable TimePattern date;
  private final @Nullable TimePattern whole;
  private final String option;
  private final boolean namesZones;

  /** Creates a parser that first tries the pattern in the option named {@code option}. */
  DateTimeParser(String column, ReadSettings settings, String option) {
    super(column, settings);
    this.option = option;
    this.home = settings.zone();
    this.date = pattern(settings.get("dateFormat"));
    this.whole = pattern(settings.get(option));
    this.namesZones = whole != null && whole.hasZoneName();
    this.iso =
        (date == null || !date.startsWithYear()) && (whole == null || !whole.startsWithYear());
  }

  private static @Nullable TimePattern pattern(@Nullable String text) {
    return text == null ? null : TimePattern.of(text);
  }

  final DateTime dateTime(String text) {
    TemporalAccessor fields = whole == null ? null : whole.parse(text);
    try {
      if (fields != null) {
        LocalTime time = fields.query(TemporalQueries.localTime());
        LocalDateTime local =
            LocalDate.from(fields).atTime(time == null ? LocalTime.MIDNIGHT : time);
        ZoneId offset = fields.query(TemporalQueries.offset());
        return new DateTime(local, offset == null ? zone(fields, text, local) : offset);
      }
      Matcher time = TIME.matcher(Spelling.narrow(text));
      if (!time.matches()) {
        return new DateTime(date(text, text).atStartOfDay(), null);
      }
      String offset = time.group(7) == null ? time.group(8) : "Z";
      return new DateTime(
          date(time.group(1), text).atTime(time(time, 2)),
          offset == null ? null : ZoneOffset.of(offset));
    } catch (DateTimeException e) {
      throw bad(
          text,
          "is no date or time that exists. Mend it, or give its pattern with " + option + "(...).");
    }
  }

  private @Nullable ZoneId zone(TemporalAccessor fields, String text, LocalDateTime local) {
    ZoneId parsed = fields.query(TemporalQueries.zone());
    if (parsed == null || !namesZones) {
      return parsed;
    }
    ZoneId meant = ZoneNames.meant(text, local, parsed, home);
    if (meant == null) {
      throw bad(
          text,
          "has a zone's name that has stood for more than one offset. Write the offset, or say which region is meant with option(\"timeZone\", ...).");
    }
    return meant;
  }

  /** Returns a time of day such as {@code 9:30 PM} in ISO 8601, and any other text as it is. */
  static String isoClock(String text) {
    Matcher clock = CLOCK.matcher(text);
    try {
      return clock.matches() ? time(clock, 1).toString() : text;
    } catch (DateTimeException e) {
      return text;
    }
  }

  /** Reads the groups of {@link #CLOCK}, which start at {@code first}. */
  private static LocalTime time(Matcher time, int first) {
    int hour = number(time, first);
    String half = time.group(first + 4);
    if (half != null) {
      hour =
          ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
              + (half.equalsIgnoreCase("PM") ? 12 : 0);
    }
    int second = time.group(first + 2) == null ? 0 : number(time, first + 2);
    String fraction = time.group(first + 3);
    int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
    return LocalTime.of(hour, number(time, first + 1), second, nanos);
  }

  private LocalDate date(String part, String text) {
    TemporalAccessor fields = date == null ? null : date.parse(part);
    if (fields != null) {
      return LocalDate.from(fields);
    }
    Matcher form = YEAR_FIRST.matcher(Spelling.narrow(part));
    boolean dayFirst =
        (date != null && date.hasDayAfterYear()) || (whole != null && whole.hasDayAfterYear());
    if (!dayFirst && form.matches()) {
      return LocalDate.of(number(form, 1), number(form, 3), number(form, 4));
    }
    if (form.usePattern(DAY_NAME).matches() && month(form.group(2)) > 0) {
      return LocalDate.of(number(form, 3), month(form.group(2)), number(form, 1));
    }
    if (form.usePattern(NAME_DAY).matches() && month(form.group(1)) > 0) {
      return LocalDate.of(number(form, 3), month(form.group(1)), number(form, 2));
    }
    TimePattern given = whole == null ? date : whole;
    if (given != null) {
      throw bad(
          text,
          "does not match %s(\"%s\"). Mend the value or the pattern, or name it in nullValues(...)."
              .formatted(whole == null ? "dateFormat" : option, given.pattern()));
    }
    if (form.usePattern(COMPACT).matches()) {
      return LocalDate.of(number(form, 1), number(form, 2), number(form, 3));
    }
    if (form.usePattern(YEAR_LAST).matches()) {
      return yearLast(form, text);
    }
    throw not(
        text, "a date that can be read in only one way (" + option + "(...) gives a pattern)");
  }

  private LocalDate yearLast(Matcher form, String text) {
    int first = number(form, 1);
    int second = number(form, 3);
    if (first != second && first <= 12 && second <= 12) {
      String mark = form.group(2);
      throw bad(
          text,
          "could have the day or the month first. Say which with dateFormat(\"%s\") or dateFormat(\"%s\")."
              .formatted(
                  String.join(mark, "dd", "MM", "yyyy"), String.join(mark, "MM", "dd", "yyyy")));
    }
    return LocalDate.of(number(form, 4), Math.min(first, second), Math.max(first, second));
  }

  /** Returns the number of the month whose English name starts so, or 0. */
  private static int month(String name) {
    String start = name.toUpperCase(Locale.ROOT);
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(start))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }

  private static int number(Matcher form, int group) {
    return Integer.parseInt(form.group(group));
  }
}
