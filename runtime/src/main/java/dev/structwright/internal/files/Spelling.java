package dev.structwright.internal.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells a column that is spelled in another way from one that is absent. */
public final class Spelling {
  private static final Pattern JOINERS = Pattern.compile("[\\h_-]+");

  private Spelling() {}

  /** Returns a key that {@code orderId}, {@code order_id} and {@code Order ID} share. */
  public static String loose(String name) {
    return JOINERS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Returns the one of {@code found} that is {@code name} in another spelling. */
  public static Optional<String> lookalike(String name, List<String> found) {
    String key = loose(name);
    return found.stream().filter(other -> loose(other).equals(key)).findFirst();
  }

  /**
   * Returns {@code text} without the spaces around it, no-break ones and a stray byte-order mark
   * included.
   */
  public static String strip(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Returns {@code text} with ASCII in place of full-width digits, letters and signs. */
  public static String narrow(String text) {
    return narrow(text, '！', '～');
  }

  /** Like {@link #narrow(String)}, for digits only. */
  static String narrowDigits(String text) {
    return narrow(text, '０', '９');
  }

  private static String narrow(String text, char first, char last) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] >= first && chars[i] <= last) {
        chars[i] = (char) (chars[i] - '０' + '0');
      }
    }
    return new String(chars);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF;
  }
}
