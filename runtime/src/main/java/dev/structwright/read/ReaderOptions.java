package dev.structwright.read;

import dev.structwright.StructwrightException;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.SparkOptions;
import java.time.format.DateTimeFormatter;
import java.util.Map;

/**
 * The options that {@link RecordReader} and {@link CheckedReader} share. None is needed for a file
 * that can be read in only one way. Each option returns a new reader and touches no file. A null or
 * invalid name or value makes the call throw a {@link StructwrightException}.
 *
 * @param <R> the kind of reader
 */
public abstract sealed class ReaderOptions<R> permits RecordReader, CheckedReader {
  final ReadSettings settings;

  ReaderOptions(ReadSettings settings) {
    this.settings = settings;
  }

  abstract R with(ReadSettings changed);

  /**
   * {@return a reader with this charset for text files that have no byte-order mark}
   *
   * @param name a charset that Java knows. The default is UTF-8.
   */
  public final R charset(String name) {
    return option("encoding", name);
  }

  /**
   * {@return a reader with this CSV delimiter, instead of the one detected in each file}
   *
   * @param delimiter any character but a line break
   */
  public final R delimiter(char delimiter) {
    return option("sep", String.valueOf(delimiter));
  }

  /** {@return a reader that takes {@code 1.234,5} for 1234.5, except in JSON's own numbers} */
  public final R decimalComma() {
    return with(settings.without(ReadFlag.DECIMAL_POINT).with(ReadFlag.DECIMAL_COMMA));
  }

  /** {@return a reader that takes the ambiguous {@code 1,234} for 1234, and {@code 1.000} for 1} */
  public final R decimalPoint() {
    return with(settings.without(ReadFlag.DECIMAL_COMMA).with(ReadFlag.DECIMAL_POINT));
  }

  /**
   * {@return a reader with this pattern for dates, also for those before a time of day}
   *
   * @param pattern a {@link DateTimeFormatter} pattern, which is read in English
   */
  public final R dateFormat(String pattern) {
    return option("dateFormat", pattern);
  }

  /**
   * {@return a reader with this pattern for dates with a time of day}
   *
   * @param pattern a {@link DateTimeFormatter} pattern, which is read in English
   */
  public final R timestampFormat(String pattern) {
    return option("timestampFormat", pattern);
  }

  /**
   * {@return a reader for which these texts, and any given before, are null in CSV and JSON}
   *
   * @param texts texts such as {@code n/a}. Letter case counts.
   */
  public final R nullValues(String... texts) {
    return with(settings.withNullValues(texts));
  }

  /** {@return a reader that gives null for a nullable column that a file or a table lacks} */
  public final R allowMissingColumns() {
    return with(settings.with(ReadFlag.MISSING_COLUMNS));
  }

  /**
   * {@return a reader that takes a column whose type could lose something, and checks each value}
   * That is any number into another or into a boolean, and any date or timestamp into another, in
   * the session's zone. A value that does not come back equal is a bad row.
   */
  public final R allowNarrowing() {
    return with(settings.with(ReadFlag.NARROWING));
  }

  /**
   * {@return a reader of streams} {@code table} then gives the rows as they are appended, and
   * {@code csv}, {@code json} and {@code parquet} the files as they arrive in a folder or any of
   * its subfolders. Tasks, not the call, check the files.
   */
  public final R stream() {
    return with(settings.with(ReadFlag.STREAM));
  }

  /**
   * {@return a reader that takes the records from an array inside each JSON document or message}
   * All else in the document is ignored. A document in a file is not held in memory, so it may be
   * of any size. One that lacks the array, or has one of the keys twice, is a bad row. One that is
   * cut short is a bad row if it is a message or a line, and otherwise fails its file.
   *
   * @param path the keys that lead to the array, such as {@code data.items}, in their exact
   *     spelling
   */
  public final R recordsAt(String path) {
    return with(settings.withRecordsAt(path));
  }

  /** {@return a reader that takes an empty file for no rows, instead of refusing it} */
  public final R allowEmptyFiles() {
    return with(settings.with(ReadFlag.EMPTY_FILES));
  }

  /** {@return a reader that takes a last CSV row of only "Total" and numbers for a record} */
  public final R allowTotalsRow() {
    return with(settings.with(ReadFlag.TOTALS_ROW));
  }

  /**
   * {@return a reader with one more option} A call that reads files or messages logs an unknown
   * name with no dot in it as a warning, with the nearest known one.
   *
   * @param name one of Spark's reader options, {@code skipRows}, {@code emptyRows} or a Hadoop
   *     setting
   * @param value its value
   * @throws StructwrightException if the value is invalid, or the option would let a misread pass
   */
  public final R option(String name, String value) {
    return with(SparkOptions.set(settings, name, value));
  }

  /**
   * {@return a reader with one more option, as by {@link #option(String, String)}}
   *
   * @param name the option's name
   * @param value its value
   */
  public final R option(String name, boolean value) {
    return option(name, String.valueOf(value));
  }

  /**
   * {@return a reader with one more option, as by {@link #option(String, String)}}
   *
   * @param name the option's name
   * @param value its value
   */
  public final R option(String name, long value) {
    return option(name, String.valueOf(value));
  }

  /**
   * {@return a reader with more options, each set as by {@link #option(String, String)}}
   *
   * @param options the values by name
   */
  public final R options(Map<String, String> options) {
    ReadSettings changed = settings;
    for (Map.Entry<String, String> option : options.entrySet()) {
      changed = SparkOptions.set(changed, option.getKey(), option.getValue());
    }
    return with(changed);
  }
}
