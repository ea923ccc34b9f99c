package dev.structwright.internal.core.path;

import dev.structwright.PathException;
import java.util.ArrayList;
import java.util.List;

/** Reads the text of one path. */
final class PathParser {
  private final String text;
  private int at;

  PathParser(String text) {
    this.text = text;
  }

  List<Segment> segments() {
    List<Segment> segments = new ArrayList<>();
    segments.add(name());
    while (at < text.length()) {
      if (take(".")) {
        segments.add(name());
      } else if (take("[]")) {
        segments.add(new Segment.Each());
      } else if (take("{}")) {
        segments.add(new Segment.Values());
      } else if (take("{key}")) {
        segments.add(new Segment.Keys());
      } else if (take("[")) {
        segments.add(index());
      } else {
        throw malformed("'.', '[]', '[0]', '{}' or '{key}'");
      }
    }
    return segments;
  }

  private Segment name() {
    if (take("`")) {
      return quotedName();
    }
    int start = at;
    while (at < text.length() && !FieldPath.isSpecial(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw malformed("a name");
    }
    return new Segment.Named(text.substring(start, at));
  }

  private Segment quotedName() {
    StringBuilder name = new StringBuilder();
    while (at < text.length()) {
      if (take("``")) {
        name.append('`');
      } else if (take("`")) {
        return new Segment.Named(name.toString());
      } else {
        name.append(text.charAt(at++));
      }
    }
    throw malformed("a closing backtick");
  }

  private Segment index() {
    int start = at;
    long index = 0;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      index = index * 10 + (text.charAt(at) - '0');
      if (index > Integer.MAX_VALUE) {
        throw malformed("an index of at most " + Integer.MAX_VALUE);
      }
      at++;
    }
    if (at == start || !take("]")) {
      throw malformed("an index from 0 up, then ']'");
    }
    return new Segment.Index((int) index);
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private PathException malformed(String expected) {
    return new PathException(
        text,
        "Malformed path '%s': expected %s at position %s. Put a name that holds any of . [ ] { } in backticks, and double a backtick in it."
            .formatted(text, expected, at + 1));
  }
}
