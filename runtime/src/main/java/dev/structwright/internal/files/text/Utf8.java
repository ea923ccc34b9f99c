package dev.structwright.internal.files.text;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Finds bytes that are not UTF-8, which Spark and the JDK would silently replace. */
public final class Utf8 {
  private Utf8() {}

  /** Returns the index of the first byte that is not valid, or -1. */
  public static int firstInvalid(byte[] bytes, int from, int to) {
    int i = from;
    while (i < to) {
      if (bytes[i] >= 0) {
        i++;
      } else {
        int length = sequence(bytes, i, to);
        if (length == 0) {
          return i;
        }
        i += length;
      }
    }
    return -1;
  }

  /** Returns the length of the UTF-8 sequence at {@code at}, or 0 if it is not valid. */
  private static int sequence(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xFF;
    int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length == 0 || at + length > to) {
      return 0;
    }
    int point = lead & (0x7F >> length);
    for (int i = at + 1; i < at + length; i++) {
      if ((bytes[i] & 0xC0) != 0x80) {
        return 0;
      }
      point = (point << 6) | (bytes[i] & 0x3F);
    }
    boolean valid =
        switch (length) {
          case 3 -> point >= 0x800 && !Character.isSurrogate((char) point);
          case 4 -> point >= 0x10000 && point <= Character.MAX_CODE_POINT;
          default -> true;
        };
    return valid ? length : 0;
  }

  /** Returns the text, with invalid bytes in hex if {@code escapes} is set, and else dropped. */
  public static String show(byte[] bytes, int from, int to, boolean escapes) {
    StringBuilder text = new StringBuilder();
    int start = from;
    for (int bad = firstInvalid(bytes, start, to); bad >= 0; bad = firstInvalid(bytes, start, to)) {
      text.append(new String(bytes, start, bad - start, StandardCharsets.UTF_8));
      text.append(escapes ? escape(bytes[bad]) : "");
      start = bad + 1;
    }
    return text.append(new String(bytes, start, to - start, StandardCharsets.UTF_8)).toString();
  }

  static String escape(byte b) {
    return "\\x" + HexFormat.of().withUpperCase().toHexDigits(b);
  }
}
