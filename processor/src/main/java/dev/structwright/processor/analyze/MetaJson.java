package dev.structwright.processor.analyze;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;

/**
 * Checks that JSON is an object that Spark's {@code Metadata} holds without loss: whole numbers fit
 * a long, and an array has values of one kind, none of them null or an array.
 */
final class MetaJson {
  private static final JsonFactory JSON = new JsonFactory();

  /** The endings of Jackson's messages that speak of its settings, which a user cannot change. */
  private static final Pattern SETTINGS =
      Pattern.compile(
          "(: enable `| \\(consider enabling| \\(not recognized as one| \\((start marker|for \\w+ starting) at).*"
              + "|, from `[^`]*`",
          Pattern.DOTALL);

  private final JsonParser parser;
  private final Site site;

  private MetaJson(JsonParser parser, Site site) {
    this.parser = parser;
    this.site = site;
  }

  /** Returns the keys of the outermost object. */
  static Set<String> keys(String text, Site site) throws Refusal {
    try (JsonParser parser = parser(text)) {
      return new MetaJson(parser, site).document(text);
    }
  }

  static JsonParser parser(String text) {
    return JSON.createParser(ObjectReadContext.empty(), text.toCharArray());
  }

  /** Returns Jackson's message as a clause, without its advice on settings. */
  static String reason(JacksonException e) {
    String reason = SETTINGS.matcher(e.getOriginalMessage()).replaceFirst("");
    return Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  private Set<String> document(String text) throws Refusal {
    int start = skipSpace(text, 0);
    if (!text.startsWith("{", start)) {
      throw refusal("expected '{'", start);
    }
    try {
      parser.nextToken();
      Set<String> keys = members(1);
      int end = skipSpace(text, parser.currentLocation().getCharOffset());
      if (end < text.length()) {
        throw refusal("expected nothing more", end);
      }
      return keys;
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      throw refusal(reason(e), at.getCharOffset());
    }
  }

  private Set<String> members(int level) throws Refusal {
    Set<String> keys = new LinkedHashSet<>();
    while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
      if (!keys.add(parser.currentName())) {
        throw expected("a key that was not given before");
      }
      check(parser.nextToken(), level);
    }
    return keys;
  }

  private void check(JsonToken value, int level) throws Refusal {
    if (level > Layout.MOST_LEVELS) {
      throw expected("at most " + Layout.MOST_LEVELS + " levels");
    }
    switch (value) {
      case START_OBJECT -> members(level + 1);
      case START_ARRAY -> elements(level + 1);
      case VALUE_NUMBER_INT -> {
        if (parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER) {
          throw expected("a number that fits a long");
        }
      }
      case VALUE_NUMBER_FLOAT -> {
        if (Double.isInfinite(Double.parseDouble(parser.getString()))) {
          throw expected("a number that fits a double");
        }
      }
      default -> {}
    }
  }

  private void elements(int level) throws Refusal {
    Set<JsonToken> kinds = EnumSet.noneOf(JsonToken.class);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      JsonToken value = parser.currentToken();
      kinds.add(value.isBoolean() ? JsonToken.VALUE_TRUE : value);
      if (kinds.size() > 1 || value == JsonToken.START_ARRAY || value == JsonToken.VALUE_NULL) {
        throw expected("an array of only text, whole numbers, fractions, booleans or objects");
      }
      check(value, level);
    }
  }

  private static int skipSpace(String text, long from) {
    int at = (int) from;
    while (at < text.length() && " \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  private Refusal expected(String what) {
    return refusal("expected " + what, parser.currentTokenLocation().getCharOffset());
  }

  private Refusal refusal(String reason, long offset) {
    return new Refusal(
        site, Tag.META, "in the json of @Meta, " + reason + " at position " + (offset + 1) + ".");
  }
}
