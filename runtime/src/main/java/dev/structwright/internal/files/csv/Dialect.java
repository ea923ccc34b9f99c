package dev.structwright.internal.files.csv;

import dev.structwright.StructwrightException;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.text.ByteWindow;
import dev.structwright.internal.files.text.RowStart;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The delimiter, quote and escapes of a CSV file, and the search for the ends of its fields.
 *
 * <p>A quoted field is well formed if it closes within {@link #longest} bytes, right before a
 * delimiter or a line's end. A malformed one spoils only the line on which it opens. A line that no
 * such closing quote follows must therefore start a row, which lets tasks split a file.
 *
 * <p>Unless the {@link Escapes} are standard, each field is also tried with Spark's escapes.
 */
final class Dialect implements RowStart {
  /** This result means that the window must read more bytes before the answer is known. */
  static final int MORE = -1;

  static final int MALFORMED = -2;

  /** This stands for a sign that is switched off, because no byte equals it. */
  private static final int NONE = 256;

  private static final int USUAL_LONGEST = 1 << 24;

  final String delimiter;
  final int quote;
  final int comment;
  final int longest;
  final boolean trimsStart;
  final boolean trimsEnd;
  final boolean splits;
  final Escapes escapes;

  /** This dialect with the escapes of Spark's writer, or null if the file cannot have those. */
  final @Nullable Dialect sparks;

  private final ReadSettings settings;

  /** If set, every quote and backslash in a field must be escaped with a backslash. */
  private final boolean strict;

  private final byte[] separator;
  private final int escape;

  Dialect(String delimiter, ReadSettings settings) {
    this(
        delimiter,
        settings,
        settings.get("escape") == null ? Escapes.UNSETTLED : Escapes.STANDARD,
        false);
  }

  private Dialect(String delimiter, ReadSettings settings, Escapes escapes, boolean strict) {
    this.settings = settings;
    this.escapes = escapes;
    this.strict = strict;
    this.sparks =
        escapes == Escapes.STANDARD
            ? null
            : new Dialect(delimiter, settings, Escapes.STANDARD, true);
    this.delimiter = delimiter;
    this.separator = delimiter.getBytes(StandardCharsets.UTF_8);
    this.quote = sign(settings.get("quote"), '"');
    int escaping = strict ? '\\' : sign(settings.get("escape"), quote);
    this.escape = escaping == NONE ? quote : escaping;
    this.comment = sign(settings.get("comment"), NONE);
    int most = settings.number("maxCharsPerColumn", USUAL_LONGEST);
    this.longest = most < 0 ? ByteWindow.LARGEST : most;
    this.trimsStart = settings.is("ignoreLeadingWhiteSpace", true);
    this.trimsEnd = settings.is("ignoreTrailingWhiteSpace", true);
    // Tasks look for rows in the undecoded bytes, where only an ASCII delimiter can be found.
    this.splits = separator.length == delimiter.length() && longest <= ByteWindow.LARGEST / 2;
    if (delimiter.indexOf(quote) >= 0) {
      throw new StructwrightException(
          "",
          "The delimiter "
              + delimiter
              + " is also the quote. Set another with option(\"quote\", ...).",
          null);
    }
  }

  private static int sign(@Nullable String option, int otherwise) {
    return option == null
        ? otherwise
        : option.isEmpty() || option.charAt(0) == 0 ? NONE : option.charAt(0);
  }

  Dialect with(Escapes settled) {
    return new Dialect(delimiter, settings, settled, false);
  }

  int delimiterLength() {
    return separator.length;
  }

  boolean isPadding(byte b) {
    return (b == ' ' || b == '\t') && b != separator[0];
  }

  /** Tells whether a line of such bytes alone holds no value. */
  boolean isFiller(byte b) {
    return isPadding(b) || ByteWindow.isBreak(b) || b == separator[0] || b == quote;
  }

  /** Returns the index of the next delimiter, line break or end of the file, or {@link #MORE}. */
  int fieldEnd(ByteWindow window, int from) {
    byte[] bytes = window.bytes();
    int limit = window.limit();
    byte first = separator[0];
    for (int i = from; i < limit; i++) {
      byte b = bytes[i];
      if (b == first
          ? separator.length == 1 || isDelimiter(bytes, i, limit)
          : ByteWindow.isBreak(b)) {
        return i;
      }
    }
    return window.ended() ? limit : MORE;
  }

  private boolean isDelimiter(byte[] bytes, int at, int limit) {
    return Arrays.equals(
        bytes, at, Math.min(limit, at + separator.length), separator, 0, separator.length);
  }

  /** Returns the index of the field's closing quote, or {@link #MORE} or {@link #MALFORMED}. */
  int closingQuote(ByteWindow window, int from) {
    byte[] bytes = window.bytes();
    int limit = window.limit();
    int stop = (int) Math.min(limit, from + 1L + longest);
    for (int i = from; i < stop; i++) {
      if (bytes[i] == quote || bytes[i] == escape) {
        if (i + 1 == limit && !window.ended()) {
          return MORE;
        }
        if (i + 1 < limit && isPair(bytes, i)) {
          i++;
        } else if (bytes[i] == quote) {
          return endsField(window, i);
        } else if (strict) {
          return MALFORMED;
        }
      }
    }
    return stop - from > longest || window.ended() ? MALFORMED : MORE;
  }

  private int endsField(ByteWindow window, int closing) {
    byte[] bytes = window.bytes();
    int limit = window.limit();
    int i = closing + 1;
    while (i < limit && isPadding(bytes[i])) {
      i++;
    }
    if (i + separator.length > limit && !window.ended()) {
      return MORE;
    }
    return i == limit || ByteWindow.isBreak(bytes[i]) || isDelimiter(bytes, i, limit)
        ? closing
        : MALFORMED;
  }

  /** Tells whether the byte at {@code at} escapes the next. */
  private boolean isPair(byte[] bytes, int at) {
    return bytes[at] == escape
        ? bytes[at + 1] == quote || bytes[at + 1] == escape
        : !strict && bytes[at] == quote && bytes[at + 1] == quote;
  }

  /** Returns the text of a quoted field without its escapes, or null if it has none. */
  byte @Nullable [] unescape(byte[] bytes, int from, int to) {
    byte[] text = null;
    int size = 0;
    for (int i = from; i < to; i++) {
      if (i + 1 < to && isPair(bytes, i)) {
        text = text == null ? Arrays.copyOfRange(bytes, from, to) : text;
        i++;
      }
      if (text != null) {
        text[size] = bytes[i];
      }
      size++;
    }
    return text == null ? null : Arrays.copyOf(text, size);
  }

  @Override
  public boolean isCertain(ByteWindow window) throws IOException {
    int closing = quote == NONE ? MALFORMED : closingQuote(window, window.position());
    while (closing == MORE) {
      window.more();
      closing = closingQuote(window, window.position());
    }
    if (closing != MALFORMED) {
      window.seek(closing);
    }
    return closing == MALFORMED && (sparks == null || sparks.isCertain(window));
  }
}
