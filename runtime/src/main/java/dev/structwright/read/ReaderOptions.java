package dev.structwright.read;

import dev.structwright.StructwrightException;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.SparkOptions;
import java.time.format.DateTimeFormatter;
import java.util.Map;

/**
 * The options that {@link RecordReader} and {@link CheckedReader} share. None is needed for a file
 * that can be read in only one way. Readers are immutable: each option returns a new one.
 *
 * @param <R> the kind of reader
 */
public abstract sealed class ReaderOptions<R> permits RecordReader, CheckedReader {
  final ReadSettings settings;

  ReaderOptions(ReadSettings settings) {
    this.settings = settings;
  }

  abstract R with(ReadSettings changed);

  /** Sets the charset of text files that have no byte-order mark. The default is UTF-8. */
  public final R charset(String name) {
    return option("encoding", name);
  }

  /** Sets what separates CSV fields. By default, each file's header shows it. */
  public final R delimiter(char delimiter) {
    return option("sep", String.valueOf(delimiter));
  }

  /** Reads {@code 1.234,5} as 1234.5. JSON's own numbers are not affected. */
  public final R decimalComma() {
    return with(settings.without(ReadFlag.DECIMAL_POINT).with(ReadFlag.DECIMAL_COMMA));
  }

  /** Reads {@code 1,234} as 1234 and {@code 1.000} as 1, which otherwise could mean two things. */
  public final R decimalPoint() {
    return with(settings.without(ReadFlag.DECIMAL_COMMA).with(ReadFlag.DECIMAL_POINT));
  }

  /** Sets the {@link DateTimeFormatter} pattern of dates, also of those before a time of day. */
  public final R dateFormat(String pattern) {
    return option("dateFormat", pattern);
  }

  /** Sets the {@link DateTimeFormatter} pattern of dates with a time of day. */
  public final R timestampFormat(String pattern) {
    return option("timestampFormat", pattern);
  }

  /** Adds texts that mean null in any column, such as {@code n/a}. Letter case counts. */
  public final R nullValues(String... texts) {
    return with(settings.withNullValues(texts));
  }

  /** Reads a nullable column that a file lacks as null. */
  public final R allowMissingColumns() {
    return with(settings.with(ReadFlag.MISSING_COLUMNS));
  }

  /** Reads an empty file as no rows. */
  public final R allowEmptyFiles() {
    return with(settings.with(ReadFlag.EMPTY_FILES));
  }

  /** Reads a last CSV row that holds only the word "Total" and numbers as a record. */
  public final R allowTotalsRow() {
    return with(settings.with(ReadFlag.TOTALS_ROW));
  }

  /**
   * Sets one of Spark's reader options, or a Hadoop setting for these files. An unknown name is
   * logged as a warning, with the nearest known one.
   *
   * @throws StructwrightException for an option that would let a misread pass, or have no effect
   */
  public final R option(String name, String value) {
    return with(SparkOptions.set(settings, name, value));
  }

  /** Like {@link #option(String, String)}. */
  public final R option(String name, boolean value) {
    return option(name, String.valueOf(value));
  }

  /** Like {@link #option(String, String)}. */
  public final R option(String name, long value) {
    return option(name, String.valueOf(value));
  }

  /** Like {@link #option(String, String)}, for each entry. */
  public final R options(Map<String, String> options) {
    ReadSettings changed = settings;
    for (Map.Entry<String, String> option : options.entrySet()) {
      changed = SparkOptions.set(changed, option.getKey(), option.getValue());
    }
    return with(changed);
  }
}
