package dev.structwright.internal.classic.encode;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Copies short ASCII text eight bytes at a time, straight from the string's own array. That array
 * is the JDK's private business, so where it is closed or looks different, this copies char by
 * char.
 */
final class Ascii {
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final boolean UNALIGNED = Platform.unaligned();
  private static final @Nullable VarHandle CONTENT = content();

  private Ascii() {}

  private static @Nullable VarHandle content() {
    if (ByteOrder.nativeOrder() != ByteOrder.LITTLE_ENDIAN || !UNALIGNED) {
      return null;
    }
    try {
      VarHandle content =
          MethodHandles.privateLookupIn(String.class, MethodHandles.lookup())
              .findVarHandle(String.class, "value", byte[].class);
      String sample = "caf\u00e9";
      return Arrays.equals(
                  (byte[]) content.get(sample), sample.getBytes(StandardCharsets.ISO_8859_1))
              && ((byte[]) content.get("\u20ac")).length == 2
          ? content
          : null;
    } catch (ReflectiveOperationException | SecurityException closed) {
      return null;
    }
  }

  /** Whether the JDK holds {@code text} in one byte for each char, so that it has no surrogate. */
  static boolean isKnownNarrow(String text) {
    return CONTENT != null && ((byte[]) CONTENT.get(text)).length == text.length();
  }

  /**
   * Copies {@code text}, and zeros up to a whole word, and returns true; or returns false if it is
   * not ASCII. The caller must have room for that, because nothing here checks bounds.
   *
   * @param offset where to write, as Spark's {@code Platform} counts
   */
  static boolean copy(String text, byte[] target, long offset) {
    if (CONTENT == null) {
      return copyChars(text, target, offset);
    }
    byte[] bytes = (byte[]) CONTENT.get(text);
    int length = bytes.length;
    if (length != text.length()) {
      return false;
    }
    long seen = 0;
    int done = 0;
    for (; done + Long.BYTES <= length; done += Long.BYTES) {
      long word = Platform.getLong(bytes, Platform.BYTE_ARRAY_OFFSET + (long) done);
      Platform.putLong(target, offset + done, word);
      seen |= word;
    }
    if (done < length) {
      long word = rest(bytes, length - done);
      Platform.putLong(target, offset + done, word);
      seen |= word;
    }
    return (seen & HIGH_BITS) == 0;
  }

  /** Returns the last one to seven bytes as a word. The reads overlap, and never pass the end. */
  private static long rest(byte[] bytes, int count) {
    long end = Platform.BYTE_ARRAY_OFFSET + (long) bytes.length;
    if (bytes.length >= Long.BYTES) {
      return Platform.getLong(bytes, end - Long.BYTES) >>> (Byte.SIZE * (Long.BYTES - count));
    }
    if (count >= Integer.BYTES) {
      long first = Integer.toUnsignedLong(Platform.getInt(bytes, Platform.BYTE_ARRAY_OFFSET));
      long last = Integer.toUnsignedLong(Platform.getInt(bytes, end - Integer.BYTES));
      return first | (last << (Byte.SIZE * (count - Integer.BYTES)));
    }
    return placed(bytes, 0) | placed(bytes, count / 2) | placed(bytes, count - 1);
  }

  private static long placed(byte[] bytes, int index) {
    return Byte.toUnsignedLong(bytes[index]) << (Byte.SIZE * index);
  }

  private static boolean copyChars(String text, byte[] target, long offset) {
    int start = (int) (offset - Platform.BYTE_ARRAY_OFFSET);
    int seen = 0;
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      seen |= each;
      target[start + i] = (byte) each;
    }
    Arrays.fill(target, start + text.length(), start + padded(text.length()), (byte) 0);
    return seen < 0x80;
  }

  /** Whether the bytes from {@code offset}, as {@code Platform} counts, are all ASCII. */
  static boolean isAll(byte[] bytes, long offset, int length) {
    long seen = 0;
    if (length >= Long.BYTES && UNALIGNED) {
      for (int i = 0; i + Long.BYTES < length; i += Long.BYTES) {
        seen |= Platform.getLong(bytes, offset + i);
      }
      seen |= Platform.getLong(bytes, offset + length - Long.BYTES);
    } else if (length >= Integer.BYTES && UNALIGNED) {
      seen =
          Platform.getInt(bytes, offset) | Platform.getInt(bytes, offset + length - Integer.BYTES);
    } else {
      for (int i = 0; i < length; i++) {
        seen |= Platform.getByte(bytes, offset + i);
      }
    }
    return (seen & HIGH_BITS) == 0;
  }

  /** Returns {@code length} rounded up to whole words. */
  static int padded(int length) {
    return (length + Long.BYTES - 1) & -Long.BYTES;
  }
}
