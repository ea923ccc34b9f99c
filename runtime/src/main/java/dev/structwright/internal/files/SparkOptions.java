package dev.structwright.internal.files;

import dev.structwright.StructwrightException;
import dev.structwright.internal.core.path.Names;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.util.SparkDateTimeUtils$;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Validates options. Those of Spark's CSV and JSON parsers are followed or refused, because
 * ignoring one could misread a file. The rest go to Spark, with a warning if they are unknown.
 */
public final class SparkOptions {
  private static final Map<String, String> ALIASES =
      Map.of("delimiter", "sep", "charset", "encoding");

  private static final List<String> SWITCHES =
      words(
          "header multiLine ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace allowComments"
              + " allowSingleQuotes allowUnquotedFieldNames allowNumericLeadingZeros"
              + " allowNonNumericNumbers allowUnquotedControlChars allowBackslashEscapingAnyCharacter");

  private static final List<String> FOLLOWED =
      words(
          "sep delimiter encoding charset quote escape comment lineSep nullValue maxCharsPerColumn"
              + " dateFormat timestampFormat timestampNTZFormat timeZone skipRows emptyRows recordsAt");

  /** The options of Spark's file listing and Parquet reader, and those that only writing uses. */
  private static final List<String> PASSED_ON =
      words(
          "pathGlobFilter recursiveFileLookup basePath ignoreMissingFiles modifiedBefore"
              + " modifiedAfter ignoreInvalidPartitionPaths mergeSchema datetimeRebaseMode"
              + " int96RebaseMode inputBufferSize compression codec quoteAll escapeQuotes"
              + " ignoreNullFields maxFilesPerTrigger maxBytesPerTrigger latestFirst maxFileAge fileNameOnly"
              + " cleanSource sourceArchiveDir");

  /** These are methods of the reader, which users may try to pass as options. */
  private static final List<String> METHODS =
      words(
          "decimalComma decimalPoint nullValues allowMissingColumns allowEmptyFiles allowTotalsRow"
              + " allowNarrowing keepRejects stream");

  /** These are accepted only with the value that describes what this reader does anyway. */
  private static final Map<String, String> FIXED =
      Map.of(
          "mode", "FAILFAST",
          "inferSchema", "false",
          "enforceSchema", "false",
          "ignoreCorruptFiles", "false",
          "unescapedQuoteHandling", "RAISE_ERROR",
          "locale", "en-US",
          "emptyValue", "",
          "nanValue", "NaN",
          "positiveInf", "Inf",
          "negativeInf", "-Inf");

  private static final List<String> REFUSED =
      words(
          "columnNameOfCorruptRecord samplingRatio preferDate prefersDecimal primitivesAsString"
              + " dropFieldIfAllNull inferTimestamp charToEscapeQuoteEscaping maxColumns"
              + " enableDateTimeParsingFallback singleVariantColumn path paths");

  private static final List<String> KNOWN =
      Stream.of(FOLLOWED, SWITCHES, PASSED_ON, new TreeSet<>(FIXED.keySet()), REFUSED)
          .flatMap(Collection::stream)
          .toList();

  private static final Logger LOG = LoggerFactory.getLogger(SparkOptions.class);

  private SparkOptions() {}

  private static List<String> words(String names) {
    return List.of(names.split(" ", -1));
  }

  /** Returns {@code settings} with one more option, whose value is checked here. */
  public static ReadSettings set(
      ReadSettings settings, @Nullable String name, @Nullable String value) {
    if (name == null || value == null) {
      throw refusal(name, value, "Neither may be null.");
    }
    String key = KNOWN.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);

    if (REFUSED.contains(key) || !FIXED.getOrDefault(key, value).equalsIgnoreCase(value)) {
      throw refusal(
          name,
          value,
          "The record decides the types and every row is checked, so leave it out. To go on past bad rows, use keepRejects().");
    }
    if (key.equals("nullValue")) {
      return settings.withNullValues(value);
    }
    if (key.equals("recordsAt")) {
      return settings.withRecordsAt(value);
    }
    String known = ALIASES.getOrDefault(key, key);
    String text = known.equals("sep") ? value.replace("\\t", "\t") : value;
    try {
      check(known, text);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw refusal(name, value, e.getMessage());
    }
    return settings.with(known, text);
  }

  /**
   * Warns of options that mean nothing for files and messages. A table format has its own, which
   * are not known here.
   */
  public static void warnOfUnknown(ReadSettings settings) {
    for (String name : settings.options().keySet()) {
      // Hadoop's settings have dots in their names, and are too many to know.
      if (!KNOWN.contains(name) && !name.contains(".")) {
        LOG.warn("The option {} is unknown, and has no effect.{}", name, advice(name));
      }
    }
  }

  private static String advice(String name) {
    return Spelling.lookalike(name, METHODS)
        .map(method -> " Call the reader's method " + method + " instead.")
        .orElseGet(() -> " The nearest name is " + Names.nearest(name, KNOWN) + ".");
  }

  private static void check(String key, String value) {
    switch (key) {
      case "encoding" ->
          require(isCharset(value), "Give a charset that Java knows, such as windows-1252.");
      case "sep" ->
          require(value.matches("[^\r\n]+"), "Give a delimiter that is not a line break.");
      case "quote", "escape", "comment" ->
          require(value.matches("[\\x00!-~]?"), "Give one ASCII sign, or an empty text for none.");
      case "lineSep" -> require(value.matches("\r\n|\r|\n"), "Lines end with CR, LF or both.");
      case "maxCharsPerColumn" ->
          require(value.matches("-1|[1-9]\\d{0,8}"), "Give a number of bytes, or -1 for no limit.");
      case "dateFormat", "timestampFormat", "timestampNTZFormat" -> TimePattern.of(value);
      case "skipRows" -> require(value.matches("\\d{1,6}"), "Give a number of lines.");
      case "emptyRows" -> require(value.matches("(?i)skip|keep"), "Give skip or keep.");
      case "timeZone" -> SparkDateTimeUtils$.MODULE$.getZoneId(value);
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
