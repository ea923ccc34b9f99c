package dev.structwright.internal.files.json;

import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.text.ByteWindow;
import java.io.IOException;

/** Finds the ends of JSON values without parsing them. Offsets are from the window's position. */
final class BracketScanner {
  private final ByteWindow window;
  private final boolean comments;
  private final boolean singleQuotes;

  BracketScanner(ByteWindow window, ReadSettings settings) {
    this.window = window;
    this.comments = settings.is("allowComments", true);
    this.singleQuotes = settings.is("allowSingleQuotes", false);
  }

  /** Skips spaces and comments, but no further than {@code most}. */
  int skipSpace(int from, int most) throws IOException {
    int at = from;
    while (at < most) {
      int b = window.peek(at);
      int next = ByteWindow.isSpace(b) ? at + 1 : b == '/' ? skipComment(at) : at;
      if (next == at) {
        break;
      }
      at = next;
    }
    return at;
  }

  /**
   * Returns where the value at {@code from} ends, if only a comma and comments follow it on the
   * line that ends at {@code lineEnd}, or else -1.
   */
  int soleValueEnd(int from, int lineEnd) throws IOException {
    int end = valueEnd(from, lineEnd);
    return end >= 0 && skipTail(end, lineEnd) == lineEnd ? end : -1;
  }

  /** Tells whether a comment starts beside the line's value and goes on past {@code lineEnd}. */
  boolean opensComment(int from, int lineEnd) throws IOException {
    int at = skipSpace(from, lineEnd);
    int end = at < lineEnd && window.peek(at) == '{' ? valueEnd(at, lineEnd) : -1;
    at = end < 0 ? at : skipTail(end, lineEnd);
    // The second test finds a comment that does not close within this task's segment.
    return at > lineEnd || isBlockComment(at);
  }

  boolean isBlockComment(int at) throws IOException {
    return comments && window.peek(at) == '/' && window.peek(at + 1) == '*';
  }

  /** Tells whether a line ends at {@code from} or after it, and before {@code to}. */
  boolean holdsBreak(int from, int to) throws IOException {
    for (int at = from; at < to && window.peek(at) >= 0; at++) {
      if (ByteWindow.isBreak((byte) window.peek(at))) {
        return true;
      }
    }
    return false;
  }

  boolean isQuote(int b) {
    return b == '"' || (b == '\'' && singleQuotes);
  }

  private int skipTail(int from, int lineEnd) throws IOException {
    int at = skipSpace(from, lineEnd);
    return at < lineEnd && window.peek(at) == ',' ? skipSpace(at + 1, lineEnd) : at;
  }

  private int skipComment(int from) throws IOException {
    int kind = comments ? window.peek(from + 1) : -1;
    if (kind == '*') {
      for (int at = from + 2; window.peek(at) >= 0; at++) {
        if (window.peek(at) == '*' && window.peek(at + 1) == '/') {
          return at + 2;
        }
      }
    }
    return kind == '/' ? window.lineEnd(from) : from;
  }

  /** Returns the end of the value at {@code from}, or -1 if it is still open at {@code most}. */
  int valueEnd(int from, int most) throws IOException {
    int depth = 0;
    int at = from;
    while (at < most) {
      int b = window.peek(at);
      if (depth == 0 && at > from && (b < 0 || ",[]{\r\n".indexOf(b) >= 0)) {
        return at;
      }
      if (b < 0) {
        return -1;
      }
      if (isQuote(b)) {
        at = stringEnd(at, b);
      } else if (b == '{' || b == '[') {
        depth++;
        at++;
      } else if (b == '}' || b == ']') {
        at++;
        if (--depth <= 0) {
          return at;
        }
      } else {
        at = b == '/' ? Math.max(at + 1, skipComment(at)) : at + 1;
      }
    }
    return -1;
  }

  private int stringEnd(int from, int quote) throws IOException {
    int at = from + 1;
    for (int b = window.peek(at); b >= 0; b = window.peek(at)) {
      at += b == '\\' && window.peek(at + 1) >= 0 ? 2 : 1;
      if (b == quote) {
        break;
      }
    }
    return at;
  }
}
