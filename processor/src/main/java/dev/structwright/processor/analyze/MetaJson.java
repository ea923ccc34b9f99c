package dev.structwright.processor.analyze;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks that JSON is an object that Spark's {@code Metadata} holds without loss: whole numbers fit
 * a long, and an array has values of one kind, none of them null or an array.
 */
final class MetaJson {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?");
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}{4}");

  private enum Kind {
    OBJECT,
    ARRAY,
    TEXT,
    WHOLE,
    FRACTION,
    BOOLEAN,
    NULL
  }

  private final String text;
  private final Site site;
  private int at;

  MetaJson(String text, Site site) {
    this.text = text;
    this.site = site;
  }

  /** Returns the keys of the outermost object. */
  Set<String> keys() throws Refusal {
    expect("{");
    Set<String> keys = members(1);
    skipSpace();
    if (at < text.length()) {
      throw expected("nothing more");
    }
    return keys;
  }

  private Set<String> members(int level) throws Refusal {
    Set<String> keys = new LinkedHashSet<>();
    if (!take("}")) {
      do {
        expect("\"");
        if (!keys.add(string())) {
          throw expected("a key that was not given before");
        }
        expect(":");
        value(level);
      } while (take(","));
      expect("}");
    }
    return keys;
  }

  private Kind value(int level) throws Refusal {
    if (level > Layout.MOST_LEVELS) {
      throw expected("at most " + Layout.MOST_LEVELS + " levels");
    }
    if (take("{")) {
      members(level + 1);
      return Kind.OBJECT;
    }
    if (take("[")) {
      elements(level + 1);
      return Kind.ARRAY;
    }
    if (take("\"")) {
      string();
      return Kind.TEXT;
    }
    if (take("true") || take("false")) {
      return Kind.BOOLEAN;
    }
    return take("null") ? Kind.NULL : number();
  }

  private void elements(int level) throws Refusal {
    if (take("]")) {
      return;
    }
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    do {
      kinds.add(value(level));
      if (kinds.size() > 1 || kinds.contains(Kind.ARRAY) || kinds.contains(Kind.NULL)) {
        throw expected("an array of only text, whole numbers, fractions, booleans or objects");
      }
    } while (take(","));
    expect("]");
  }

  private Kind number() throws Refusal {
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (!number.lookingAt()) {
      throw expected("a value");
    }
    boolean whole = number.group(2) == null && number.group(3) == null;
    if (whole
        ? new BigInteger(number.group()).bitLength() >= Long.SIZE
        : Double.isInfinite(Double.parseDouble(number.group()))) {
      throw expected("a number that fits a " + (whole ? "long" : "double"));
    }
    at = number.end();
    return whole ? Kind.WHOLE : Kind.FRACTION;
  }

  private String string() throws Refusal {
    StringBuilder value = new StringBuilder();
    while (at < text.length() && text.charAt(at) >= ' ') {
      char next = text.charAt(at++);
      if (next == '"') {
        return value.toString();
      }
      value.append(next == '\\' ? escaped() : next);
    }
    throw expected("a closing quote");
  }

  private char escaped() throws Refusal {
    int simple = at < text.length() ? "\"\\/bfnrt".indexOf(text.charAt(at)) : -1;
    if (simple >= 0) {
      at++;
      return "\"\\/\b\f\n\r\t".charAt(simple);
    }
    if (!text.startsWith("u", at) || !HEX.matcher(text).region(at + 1, text.length()).lookingAt()) {
      throw expected("an escape");
    }
    at += 5;
    return (char) Integer.parseInt(text, at - 4, at, 16);
  }

  private void expect(String token) throws Refusal {
    if (!take(token)) {
      throw expected("'" + token + "'");
    }
  }

  private boolean take(String token) {
    skipSpace();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private void skipSpace() {
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private Refusal expected(String what) {
    return new Refusal(
        site,
        Tag.META,
        "in the json of @Meta, expected " + what + " at position " + (at + 1) + ".");
  }
}
