package dev.structwright.internal.files.text;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A file's charset.
 *
 * @param mark the length of its byte-order mark
 */
record Encoding(Charset charset, int mark) {
  /** Detects the charset from four bytes in hex. A byte-order mark overrides the user's charset. */
  static Encoding of(String hex, @Nullable String given) {
    if (hex.startsWith("efbbbf")) {
      return new Encoding(StandardCharsets.UTF_8, 3);
    }
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return new Encoding(Charset.forName(hex.startsWith("00") ? "UTF-32BE" : "UTF-32LE"), 4);
    }
    if (hex.startsWith("fffe") || hex.startsWith("feff")) {
      return new Encoding(
          hex.startsWith("fffe") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 2);
    }
    Charset charset = given == null ? StandardCharsets.UTF_8 : Charset.forName(given);
    boolean open = given == null || charset.equals(StandardCharsets.UTF_16);
    // In UTF-16 without a mark, every second byte of a Latin text is zero.
    if (open && hex.matches("((?!00)..00){2}|(00(?!00)..){2}")) {
      return new Encoding(
          hex.startsWith("00") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0);
    }
    return new Encoding(charset, 0);
  }

  boolean isUtf8() {
    return charset.equals(StandardCharsets.UTF_8);
  }

  /** Tells whether a byte below 128 is always ASCII, which splitting a file relies on. */
  boolean keepsAscii() {
    if (isUtf8()) {
      return true;
    }
    byte[] ascii = new byte[128];
    for (int i = 0; i < ascii.length; i++) {
      ascii[i] = (byte) i;
    }
    return charset.canEncode()
        && charset.newEncoder().maxBytesPerChar() == 1
        && new String(ascii, charset).equals(new String(ascii, StandardCharsets.US_ASCII));
  }

  InputStream toUtf8(InputStream in) {
    return isUtf8() ? in : new Transcoder(in, charset);
  }
}
