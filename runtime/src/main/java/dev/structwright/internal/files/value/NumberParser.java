package dev.structwright.internal.files.value;

import com.fasterxml.jackson.core.JsonParser;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Spelling;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them, but refuses an ambiguous one such as {@code 1,234}. */
abstract class NumberParser extends ValueParser {
  private static final int MOST_QUICK_DIGITS = 18;
  private static final int LONGEST = 1100;
  private static final Pattern WITH_POINT = form(',', '.');
  private static final Pattern WITH_COMMA = form('.', ',');
  private static final Pattern ONE_COMMA = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern ONE_POINT = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

  private final char mark;
  private final boolean markIsGiven;
  private final byte[] digits = new byte[32];

  NumberParser(String column, ReadSettings settings) {
    super(column, settings);
    this.mark = settings.has(ReadFlag.DECIMAL_COMMA) ? ',' : '.';
    this.markIsGiven = settings.has(ReadFlag.DECIMAL_COMMA) || settings.has(ReadFlag.DECIMAL_POINT);
  }

  private static Pattern form(char group, char mark) {
    return Pattern.compile(
        "[+-]?(?=[%s]?\\d)(?:\\d*|[1-9]\\d{0,2}([%s '\\u00a0\\u202f\\u2009\\u2019])\\d{3}(?:\\1\\d{3})*)(?:[%s]\\d*)?(?:[eE][+-]?\\d+)?"
            .formatted(mark, group, mark));
  }

  /** Returns {@code unscaled / 10^scale}, or null to leave the number to {@link #exact}. */
  abstract @Nullable Object of(boolean negative, long unscaled, int scale);

  /** Parses {@code plain}, which is in Java's syntax. Messages quote the original {@code text}. */
  abstract Object exact(String plain, String text);

  boolean isWhole() {
    return false;
  }

  /** Returns the value of a word such as NaN, if the type has one. */
  @Nullable Object word(String text) {
    return null;
  }

  @Override
  final @Nullable Object quick(byte[] bytes, int from, int to) {
    return quick(bytes, from, to, mark);
  }

  private @Nullable Object quick(byte[] bytes, int from, int to, char point) {
    boolean negative = bytes[from] == '-';
    long unscaled = 0;
    int count = 0;
    int whole = -1;
    for (int i = negative ? from + 1 : from; i < to; i++) {
      int digit = bytes[i] - '0';
      if (digit >= 0 && digit <= 9) {
        unscaled = unscaled * 10 + digit;
        count++;
      } else if (bytes[i] == point && whole < 0) {
        whole = count;
      } else {
        return null;
      }
    }
    if (count == 0 || count > LONGEST || (whole >= 0 && isWhole())) {
      return null;
    }
    Object value =
        count > MOST_QUICK_DIGITS ? null : of(negative, unscaled, whole < 0 ? 0 : count - whole);
    if (value != null) {
      return value;
    }
    String text = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    return exact(text.replace(point, '.'), text);
  }

  /** Reads a JSON number with a decimal point, whatever mark the user set for texts. */
  @Override
  final Object token(JsonParser in) throws IOException {
    if (!in.currentToken().isNumeric()) {
      return super.token(in);
    }
    int length = in.getTextLength();
    if (length <= digits.length) {
      char[] chars = in.getTextCharacters();
      int offset = in.getTextOffset();
      for (int i = 0; i < length; i++) {
        digits[i] = (byte) chars[offset + i];
      }
      Object value = quick(digits, 0, length, '.');
      if (value != null) {
        return value;
      }
    }
    String text = in.getText();
    return Character.isDigit(text.charAt(length - 1)) ? exact(text, text) : parse(text);
  }

  @Override
  final Object parse(String text) {
    String signed = Spelling.narrow(text).replace('−', '-');
    if (text.length() > LONGEST) {
      throw not(text, "a number");
    }
    if (!markIsGiven
        && (ONE_COMMA.matcher(signed).matches()
            || (isWhole() && ONE_POINT.matcher(signed).matches()))) {
      throw bad(
          text,
          "could have a decimal mark or a thousands separator. Say which with decimalPoint() or decimalComma().");
    }
    Matcher number = (mark == '.' ? WITH_POINT : WITH_COMMA).matcher(signed);
    if (number.matches()) {
      String group = number.group(1);
      return exact((group == null ? signed : signed.replace(group, "")).replace(mark, '.'), text);
    }
    if ((mark == '.' ? WITH_COMMA : WITH_POINT).matcher(signed).matches()) {
      throw bad(
          text,
          mark == '.'
              ? "is not a number with a decimal point. If the file has decimal commas, use decimalComma()."
              : "is not a number with a decimal comma. If the file has decimal points, leave out decimalComma().");
    }
    Object value = word(signed);
    if (value == null) {
      throw not(text, "a number");
    }
    return value;
  }

  final BigDecimal decimal(String plain, String text) {
    try {
      return new BigDecimal(plain);
    } catch (NumberFormatException e) {
      throw bad(
          text,
          "has an exponent that is out of range. Mend it, or declare the component as String.");
    }
  }
}
