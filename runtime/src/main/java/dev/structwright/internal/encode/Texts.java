package dev.structwright.internal.encode;

import dev.structwright.ValueException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;

/** The types that are stored as strings. */
final class Texts {
  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private Texts() {}

  static ValueType<String> string() {
    return new ScalarType<>(
        DataTypes.StringType,
        (out, path) -> (ordinal, value) -> write(out, ordinal, value, path),
        path -> (in, ordinal) -> in.getUTF8String(ordinal).toString(),
        path -> value -> UTF8String.fromBytes(utf8(value, path)),
        true);
  }

  /** Copies ASCII, the common case, straight into the row, with no array in between. */
  @SuppressWarnings("deprecation") // getBytes takes each char's low byte, which is right for ASCII.
  static void write(UnsafeWriter out, int ordinal, String value, String path) {
    int length = value.length();
    int bits = 0;
    for (int i = 0; i < length; i++) {
      bits |= value.charAt(i);
    }
    if (bits >= 0x80 || length == 0) {
      out.write(ordinal, utf8(value, path));
      return;
    }
    int padded = (length + 7) & ~7;
    out.grow(padded);
    int start = out.cursor();
    byte[] buffer = out.getBuffer();
    Platform.putLong(buffer, (long) start + padded - Long.BYTES, 0L);
    value.getBytes(0, length, buffer, start - Platform.BYTE_ARRAY_OFFSET);
    out.increaseCursor(length);
    out.setOffsetAndSizeFromPreviousCursor(ordinal, start);
    out.increaseCursor(padded - length);
  }

  /** The JDK would write half a surrogate pair as a question mark, without a word. */
  private static byte[] utf8(String value, String path) {
    for (int i = 0; i < value.length(); i++) {
      if (Character.isSurrogate(value.charAt(i)) && !isPaired(value, i)) {
        throw new ValueException(
            path,
            String.format(
                Locale.ROOT,
                "the text has half a surrogate pair (U+%04X at index %d), which UTF-8 cannot hold."
                    + " Mend the text, or store it as byte[].",
                (int) value.charAt(i),
                i));
      }
    }
    return value.getBytes(StandardCharsets.UTF_8);
  }

  private static boolean isPaired(String value, int i) {
    return Character.isHighSurrogate(value.charAt(i))
        ? i + 1 < value.length() && Character.isLowSurrogate(value.charAt(i + 1))
        : i > 0 && Character.isHighSurrogate(value.charAt(i - 1));
  }

  static char character(String text, String path) {
    if (text.length() != 1) {
      throw new ValueException(
          path, "'" + text + "' is not one char. Declare the component as String.");
    }
    return text.charAt(0);
  }

  /** The JDK's parser also takes shortened forms, and cuts off what is too long. */
  static UUID uuid(String text, String path) {
    if (!UUID_FORM.matcher(text).matches()) {
      throw new ValueException(
          path,
          "'"
              + text
              + "' is not a UUID of 8-4-4-4-12 hex digits. Mend it, or declare the component as String.");
    }
    return UUID.fromString(text);
  }
}
