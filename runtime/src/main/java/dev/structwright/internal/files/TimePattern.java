package dev.structwright.internal.files;

import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A user's pattern for dates or times. It is strict, and in English on every machine. */
public record TimePattern(String pattern, DateTimeFormatter formatter) {
  /** Finds fields such as {@code dd} between separators, where a leading zero may be left out. */
  private static final Pattern PADDED = Pattern.compile("(?<![A-Za-z'])([dMHh])\\1(?![A-Za-z'])");

  public static TimePattern of(String pattern) {
    return new TimePattern(
        pattern,
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(PADDED.matcher(pattern).replaceAll("$1"))
            // Strict parsing reads yyyy as the year of an era, so it needs an era.
            .parseDefaulting(ChronoField.ERA, 1)
            .toFormatter(Locale.US)
            .withResolverStyle(ResolverStyle.STRICT));
  }

  /** Returns the fields of {@code text}, or null if it does not match or gives no whole date. */
  public @Nullable TemporalAccessor parse(String text) {
    // Narrow only the digits at first, because the pattern itself may have full-width signs.
    TemporalAccessor fields = parseExactly(Spelling.narrowDigits(text));
    if (fields != null) {
      return fields;
    }
    String narrow = Spelling.narrow(text);
    return narrow.equals(text) ? null : parseExactly(narrow);
  }

  private @Nullable TemporalAccessor parseExactly(String text) {
    try {
      TemporalAccessor fields = formatter.parse(text);
      boolean halfTime =
          fields.query(TemporalQueries.localTime()) == null
              && Arrays.stream(ChronoField.values())
                  .anyMatch(field -> field.isTimeBased() && fields.isSupported(field));
      return halfTime || fields.query(TemporalQueries.localDate()) == null ? null : fields;
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Tells whether this pattern makes 2024-01-02 the first of February. */
  public boolean hasDayAfterYear() {
    return pattern.matches("[yu]+[^A-Za-z]*d.*");
  }

  /** Tells whether this pattern takes the name of a zone, such as EST. */
  public boolean hasZoneName() {
    return pattern.replaceAll("'[^']*'", "").matches(".*[zv].*");
  }

  /** Tells whether this pattern might match a text in ISO 8601. */
  public boolean startsWithYear() {
    return pattern.startsWith("y") || pattern.startsWith("u");
  }
}
