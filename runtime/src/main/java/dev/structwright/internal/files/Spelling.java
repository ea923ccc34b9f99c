package dev.structwright.internal.files;

import dev.structwright.internal.core.path.Names;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Normalises names and values, so that different spellings of one thing can be compared. */
public final class Spelling {
  private static final Pattern JOINERS = Pattern.compile("[\\h_-]+");

  private Spelling() {}

  /** Returns a key that {@code orderId}, {@code order_id} and {@code Order ID} share. */
  public static String loose(String name) {
    return JOINERS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Returns a key that is equal for the names that the readers of text take for one column. */
  public static String folded(String name, Names rule) {
    return rule.key(Normalizer.normalize(strip(name), Normalizer.Form.NFC));
  }

  /** Finds a name in {@code found} that has the same {@link #loose} key as {@code name}. */
  public static Optional<String> lookalike(String name, List<String> found) {
    String key = loose(name);
    return found.stream().filter(other -> loose(other).equals(key)).findFirst();
  }

  /** Strips white space, including the no-break spaces and byte-order marks that Java keeps. */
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

  /** Replaces only the full-width digits. */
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
