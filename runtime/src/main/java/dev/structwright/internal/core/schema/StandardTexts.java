package dev.structwright.internal.core.schema;

import dev.structwright.ValueException;
import java.net.URI;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.function.Function;

/** The JDK's types that are stored as their standard text. The machine's locale plays no part. */
final class StandardTexts {
  /** {@code YearMonth.toString} leaves out the sign that a year of five digits needs to be read. */
  private static final DateTimeFormatter MONTHS =
      DateTimeFormatter.ofPattern("uuuu-MM", Locale.ROOT);

  private StandardTexts() {}

  static LocalTime time(String text, String path) {
    return parsed(text, path, LocalTime::parse, "a LocalTime such as 10:15:30");
  }

  static YearMonth month(String text, String path) {
    return parsed(text, path, YearMonth::parse, "a YearMonth such as 2024-01");
  }

  static String text(YearMonth month) {
    return MONTHS.format(month);
  }

  static ZoneId zone(String text, String path) {
    return parsed(
        text, path, ZoneId::of, "a ZoneId that this JVM knows, such as Europe/Oslo or +01:00");
  }

  static URI uri(String text, String path) {
    return parsed(text, path, URI::create, "a URI, in which a space is written %20");
  }

  static Currency currency(String text, String path) {
    return parsed(text, path, Currency::getInstance, "a Currency that this JVM knows, such as EUR");
  }

  static Locale locale(String text, String path) {
    return parsed(text, path, StandardTexts::ofTag, "a Locale's language tag such as en-US");
  }

  /** {@code Locale.forLanguageTag} would drop what it cannot read, without a word. */
  private static Locale ofTag(String tag) {
    if (tag.isEmpty()) {
      throw new IllformedLocaleException("The tag is empty.");
    }
    return new Locale.Builder().setLanguageTag(tag).build();
  }

  /** Refuses a locale that its tag does not stand for, such as {@code new Locale("en_US")}. */
  static String text(Locale locale, String path) {
    String tag = locale.toLanguageTag();
    if (!ofTag(tag).equals(locale)) {
      throw new ValueException(
          path,
          "The locale '%s' would come back as '%s'. Make it with Locale.forLanguageTag, or store it with @Convert."
              .formatted(locale, tag));
    }
    return tag;
  }

  private static <T> T parsed(
      String text, String path, Function<String, T> parse, String expected) {
    try {
      return parse.apply(text);
    } catch (DateTimeException | IllegalArgumentException | IllformedLocaleException e) {
      throw new ValueException(
          path,
          "'" + text + "' is not " + expected + ". Mend it, or declare the component as String.");
    }
  }
}
