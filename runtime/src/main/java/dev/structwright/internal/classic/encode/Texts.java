package dev.structwright.internal.classic.encode;

import dev.structwright.ValueException;
import dev.structwright.internal.core.schema.Storable;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;

/** Reads and writes text, and refuses what UTF-8 cannot hold. */
public final class Texts {

  /** Up to this length, a loop beats the JDK's vectorized copy into a new array. */
  static final int SHORT = 64;

  private Texts() {}

  static ScalarCodec<String> codec() {
    return new ScalarCodec<>(
        (out, path) -> (ordinal, value) -> write(out, ordinal, value, path),
        path -> (in, ordinal) -> read(in.getUTF8String(ordinal), path),
        Utf8Encoder::new);
  }

  /** Copies short ASCII, the common case, straight into the row, with no array in between. */
  static void write(UnsafeWriter out, int ordinal, String value, String path) {
    int start = out.cursor();
    if (appendAscii(out, value)) {
      out.increaseCursor(value.length());
      out.setOffsetAndSizeFromPreviousCursor(ordinal, start);
      out.increaseCursor(Ascii.padded(value.length()) - value.length());
    } else {
      out.write(ordinal, utf8(value, path));
    }
  }

  /**
   * Puts {@code value} at the cursor, which stays, if it is short ASCII. Returns whether it did.
   */
  static boolean appendAscii(UnsafeWriter out, String value) {
    if (value.length() > SHORT) {
      return false;
    }
    int padded = Ascii.padded(value.length());
    int cursor = out.cursor();
    if (cursor - Platform.BYTE_ARRAY_OFFSET > out.getBuffer().length - padded) {
      out.grow(padded);
    }
    return Ascii.copy(value, out.getBuffer(), cursor);
  }

  static String read(UTF8String stored, String path) {
    return stored.getBaseObject() instanceof byte[] bytes
        ? read(bytes, stored.getBaseOffset(), stored.numBytes(), path)
        : read(stored.getBytes(), Platform.BYTE_ARRAY_OFFSET, stored.numBytes(), path);
  }

  /**
   * Decodes where the bytes lie, without Spark's copy of them. The offset is as Spark counts it.
   */
  @SuppressWarnings(
      "deprecation") // That constructor is right for ASCII, and small enough to inline.
  static String read(byte[] bytes, long offset, int length, String path) {
    int from = (int) (offset - Platform.BYTE_ARRAY_OFFSET);
    return length <= SHORT && Ascii.isAll(bytes, offset, length)
        ? new String(bytes, 0, from, length)
        : decode(bytes, from, length, path);
  }

  private static String decode(byte[] bytes, int from, int length, String path) {
    String text = new String(bytes, from, length, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      checkUnchanged(Arrays.copyOfRange(bytes, from, from + length), text, path);
    }
    return text;
  }

  private static void checkUnchanged(byte[] stored, String text, String path) {
    if (!Arrays.equals(stored, text.getBytes(StandardCharsets.UTF_8))) {
      throw new ValueException(
          path,
          "the bytes of '"
              + text
              + "' are not UTF-8. Decode them with their charset first, or use byte[].");
    }
  }

  /** Encodes a top-level column's text. */
  private static final class Utf8Encoder implements Codec.ValueEncoder<String> {
    /**
     * Longer than any text in it: Spark's clone of a text that fills its array shares the array.
     */
    private final byte[] buffer = new byte[SHORT + 1];

    private final String path;

    Utf8Encoder(String path) {
      this.path = path;
    }

    @Override
    public Object encode(String value) {
      return value.length() <= SHORT && Ascii.copy(value, buffer, Platform.BYTE_ARRAY_OFFSET)
          ? UTF8String.fromBytes(buffer, 0, value.length())
          : utf8(value, path);
    }
  }

  /**
   * Returns {@code value} as Spark holds it. The JDK would write half a surrogate pair as a
   * question mark, without a word.
   */
  public static UTF8String utf8(String value, String path) {
    if (!Ascii.isKnownNarrow(value)) {
      Storable.text(value, path);
    }
    return UTF8String.fromBytes(value.getBytes(StandardCharsets.UTF_8));
  }
}
