package dev.structwright.internal.files.value;

import dev.structwright.ValueException;
import dev.structwright.internal.core.schema.ScalarEntry;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Spelling;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.spark.unsafe.types.UTF8String;

/**
 * Reads a type that is stored as its standard text. It gives the text that the encoder would write,
 * so that equal values compare equal.
 */
final class StandardParser<T, S> extends ValueParser {
  /** What {@code Locale.toString} and Jackson write for a language and a region. */
  private static final Pattern UNDERSCORED = Pattern.compile("[a-z]{2,3}_([A-Z]{2}|\\d{3})");

  private final ScalarEntry<T, S> entry;
  private final UnaryOperator<String> respell;

  /** Takes the function that turns the other spellings of files into one that the entry reads. */
  StandardParser(
      ScalarEntry<T, S> entry,
      UnaryOperator<String> respell,
      String column,
      ReadSettings settings) {
    super(column, settings);
    this.entry = entry;
    this.respell = respell;
  }

  @Override
  Object parse(String text) {
    try {
      T value =
          entry.from().apply(entry.storedAs().cast(respell.apply(Spelling.narrow(text))), column);
      return UTF8String.fromString((String) entry.to().apply(value, column));
    } catch (ValueException e) {
      throw BadRow.of(e, text);
    }
  }

  static String languageTag(String text) {
    return UNDERSCORED.matcher(text).matches() ? text.replace('_', '-') : text;
  }
}
