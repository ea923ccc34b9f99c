package dev.structwright.processor.analyze;

import dev.structwright.annotations.WhenMissing;
import dev.structwright.processor.model.ScalarKind;
import dev.structwright.processor.model.ValueModel;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a text in {@link WhenMissing} is a value that its column holds exactly, and gives it
 * in the spelling that the runtime reads: the JDK's own for that type.
 */
final class DefaultScalars {
  private static final int MOST_DIGITS = 38;

  private static final Set<ScalarKind> ZONED =
      Set.of(
          ScalarKind.INSTANT,
          ScalarKind.SQL_TIMESTAMP,
          ScalarKind.OFFSET_DATE_TIME,
          ScalarKind.ZONED_DATE_TIME);

  /** {@code YearMonth.toString} leaves out the sign that a year of five digits needs to be read. */
  private static final DateTimeFormatter MONTHS =
      DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT);

  private DefaultScalars() {}

  /** Returns the value's spelling for the runtime, or null if {@code text} is no such value. */
  static @Nullable String checked(String text, ValueModel type) {
    // JSON puts quotes around a date or a constant, and CSV may. In a string they are its content.
    String bare = text.strip().replaceFirst("(?s)^\"(.*)\"$", "$1");
    try {
      if (type instanceof ValueModel.Enumeration choices) {
        return choices.constants().contains(bare) ? bare : null;
      }
      if (type instanceof ValueModel.Decimal decimal) {
        return decimal(bare, decimal.precision(), decimal.scale());
      }
      return type instanceof ValueModel.Scalar scalar ? scalar(text, bare, scalar.kind()) : null;
    } catch (IllegalArgumentException
        | ArithmeticException
        | DateTimeException
        | IllformedLocaleException e) {
      return null;
    }
  }

  /** Says what {@link #checked} takes, for a message. */
  static String expected(ValueModel type) {
    if (type instanceof ValueModel.Enumeration choices) {
      return "one of the constants " + choices.constants();
    }
    if (type instanceof ValueModel.Decimal decimal) {
      return "a number that fits decimal(" + decimal.precision() + "," + decimal.scale() + ")";
    }
    boolean zoned = type instanceof ValueModel.Scalar scalar && ZONED.contains(scalar.kind());
    return zoned
        ? "a time with an offset, such as 2024-01-31T10:00:00Z"
        : "a value of " + type.javaType() + " that Spark can store";
  }

  private static @Nullable String scalar(String text, String bare, ScalarKind kind) {
    return switch (kind) {
      case BOOLEAN -> bare.matches("(?i)true|false") ? bare.toLowerCase(Locale.ROOT) : null;
      case BYTE -> Byte.valueOf(bare).toString();
      case SHORT -> Short.valueOf(bare).toString();
      case INT -> Integer.valueOf(bare).toString();
      case LONG -> Long.valueOf(bare).toString();
      case FLOAT -> floating(bare, Float.valueOf(bare));
      case DOUBLE -> floating(bare, Double.valueOf(bare));
      case BIG_INTEGER -> decimal(bare, MOST_DIGITS, 0);
      case CHAR -> text.length() == 1 ? storable(text) : null;
      case STRING -> storable(text);
      case BINARY -> Base64.getEncoder().encodeToString(Base64.getDecoder().decode(bare));
      case UUID ->
          UUID.fromString(bare).toString().equalsIgnoreCase(bare)
              ? bare.toLowerCase(Locale.ROOT)
              : null;
      case LOCAL_DATE, SQL_DATE -> date(LocalDate.parse(bare));
      case INSTANT, SQL_TIMESTAMP, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
          instant(ZonedDateTime.parse(bare.replace(' ', 'T')).toInstant());
      case LOCAL_DATE_TIME -> dateTime(LocalDateTime.parse(bare.replace(' ', 'T')));
      case DURATION -> duration(Duration.parse(bare));
      case PERIOD -> period(Period.parse(bare));
      case LOCAL_TIME -> LocalTime.parse(bare).toString();
      case YEAR_MONTH -> MONTHS.format(YearMonth.parse(bare));
      case ZONE_ID -> ZoneId.of(bare).getId();
      case URI -> storable(URI.create(bare).toString());
      case LOCALE ->
          bare.isEmpty() ? null : new Locale.Builder().setLanguageTag(bare).build().toLanguageTag();
      case CURRENCY -> Currency.getInstance(bare).getCurrencyCode();
      case YEAR -> Integer.toString(Year.of(Integer.parseInt(bare)).getValue());
    };
  }

  /** UTF-8 cannot hold half a surrogate pair. */
  private static @Nullable String storable(String text) {
    return StandardCharsets.UTF_8.newEncoder().canEncode(text) ? text : null;
  }

  /** The JDK also takes {@code 1f} and hex, and rounds what is out of range to infinity or zero. */
  private static @Nullable String floating(String text, Number value) {
    if (text.matches("NaN|-?Infinity")) {
      return text;
    }
    boolean zero = new BigDecimal(text).signum() == 0;
    return Double.isFinite(value.doubleValue()) && zero == (value.doubleValue() == 0)
        ? value.toString()
        : null;
  }

  private static @Nullable String decimal(String text, int precision, int scale) {
    BigDecimal value = new BigDecimal(text).stripTrailingZeros();
    boolean fits =
        value.signum() == 0
            || (value.scale() <= scale
                && (long) value.precision() - value.scale() <= precision - scale);
    return fits ? value.toPlainString() : null;
  }

  /** Spark counts days in an int. */
  private static @Nullable String date(LocalDate day) {
    return day.toEpochDay() == (int) day.toEpochDay() ? day.toString() : null;
  }

  private static @Nullable String instant(Instant time) {
    return duration(Duration.between(Instant.EPOCH, time)) == null ? null : time.toString();
  }

  private static @Nullable String dateTime(LocalDateTime time) {
    return instant(time.toInstant(ZoneOffset.UTC)) == null ? null : time.toString();
  }

  /** Spark counts microseconds in a long. */
  private static @Nullable String duration(Duration span) {
    long micros = span.dividedBy(ChronoUnit.MICROS.getDuration());
    return Duration.of(micros, ChronoUnit.MICROS).equals(span) ? span.toString() : null;
  }

  /** Spark counts months in an int, and has no days. */
  private static @Nullable String period(Period span) {
    Period months = Period.ofMonths(Math.toIntExact(span.toTotalMonths())).normalized();
    return months.equals(span.normalized()) ? months.toString() : null;
  }
}
