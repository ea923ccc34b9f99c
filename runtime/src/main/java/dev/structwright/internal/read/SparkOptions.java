package dev.structwright.internal.read;

import dev.structwright.StructwrightException;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.jspecify.annotations.Nullable;

/**
 * Spark's reader options. Those for its CSV and JSON parsers are either followed or refused, never
 * ignored. All others go to Spark, which lists and opens the files.
 */
public final class SparkOptions {
  private static final Map<String, String> ALIASES =
      Map.of("delimiter", "sep", "charset", "encoding", "timestampntzformat", "timestampNTZFormat");

  private static final Set<String> SWITCHES =
      lowerCase(
          "header multiLine ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace allowComments"
              + " allowSingleQuotes allowUnquotedFieldNames allowNumericLeadingZeros"
              + " allowNonNumericNumbers allowUnquotedControlChars allowBackslashEscapingAnyCharacter");

  /** Options that are taken only with the value that describes this reader. */
  private static final Map<String, String> FIXED =
      Map.of(
          "mode", "FAILFAST",
          "inferschema", "false",
          "enforceschema", "false",
          "ignorecorruptfiles", "false",
          "unescapedquotehandling", "RAISE_ERROR",
          "locale", "en-US",
          "emptyvalue", "",
          "nanvalue", "NaN",
          "positiveinf", "Inf",
          "negativeinf", "-Inf");

  private static final Set<String> REFUSED =
      lowerCase(
          "columnNameOfCorruptRecord samplingRatio preferDate prefersDecimal primitivesAsString"
              + " dropFieldIfAllNull inferTimestamp charToEscapeQuoteEscaping maxColumns"
              + " enableDateTimeParsingFallback singleVariantColumn path paths");

  private SparkOptions() {}

  private static Set<String> lowerCase(String names) {
    return Set.of(names.toLowerCase(Locale.ROOT).split(" ", -1));
  }

  /** Returns {@code settings} with one more option, whose value is checked here. */
  public static ReadSettings set(
      ReadSettings settings, @Nullable String name, @Nullable String value) {
    if (name == null || value == null) {
      throw refusal(name, value, "Neither may be null.");
    }
    String key = name.toLowerCase(Locale.ROOT);
    if (REFUSED.contains(key) || !FIXED.getOrDefault(key, value).equalsIgnoreCase(value)) {
      throw refusal(
          name,
          value,
          "The record decides the types and every row is checked, so leave it out. To go on past bad rows, use keepRejects().");
    }
    if (key.equals("nullvalue")) {
      return settings.withNullValues(value);
    }
    String known = ALIASES.getOrDefault(key, name);
    String text = known.equalsIgnoreCase("sep") ? value.replace("\\t", "\t") : value;
    try {
      check(known.toLowerCase(Locale.ROOT), text);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw refusal(name, value, e.getMessage());
    }
    return settings.with(known, text);
  }

  private static void check(String key, String value) {
    switch (key) {
      case "encoding" ->
          require(isCharset(value), "Give a charset that Java knows, such as windows-1252.");
      case "sep" ->
          require(value.matches("[^\r\n]+"), "Give a delimiter that is not a line break.");
      case "quote", "escape", "comment" ->
          require(value.matches("[\\x00!-~]?"), "Give one ASCII sign, or an empty text for none.");
      case "linesep" -> require(value.matches("\r\n|\r|\n"), "Lines end with CR, LF or both.");
      case "maxcharspercolumn" ->
          require(value.matches("-1|[1-9]\\d{0,8}"), "Give a number of bytes, or -1 for no limit.");
      case "dateformat", "timestampformat", "timestampntzformat" -> TimePattern.of(value);
      case "timezone" -> DateTimeUtils.getZoneId(value);
      default ->
          require(
              !SWITCHES.contains(key) || value.matches("(?i)true|false"), "Give true or false.");
    }
  }

  private static boolean isCharset(String name) {
    return name.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(name);
  }

  private static void require(boolean holds, String remedy) {
    if (!holds) {
      throw new IllegalArgumentException(remedy);
    }
  }

  private static StructwrightException refusal(
      @Nullable String name, @Nullable String value, @Nullable String remedy) {
    return new StructwrightException(
        "", "The option " + name + " cannot be '" + value + "'. " + remedy, null);
  }
}
