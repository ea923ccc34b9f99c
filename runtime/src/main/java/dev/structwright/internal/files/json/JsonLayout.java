package dev.structwright.internal.files.json;

import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.text.ByteWindow;
import dev.structwright.internal.files.text.RowStart;
import dev.structwright.internal.files.text.TextFile;
import java.io.IOException;

/** Detects from a JSON file's head whether it has one value a line, and so can be split. */
final class JsonLayout {
  private static final int LINES_SAMPLED = 20;
  private static final int BYTES_SAMPLED = 1 << 16;

  /**
   * Under {@code recordsAt} one line may be larger than memory, so no more than this is looked at.
   */
  private static final int MOST_OF_DOCUMENTS = 1 << 22;

  private final ByteWindow window;
  private final BracketScanner brackets;
  private final boolean bounded;

  private JsonLayout(ByteWindow window, ReadSettings settings) {
    this.window = window;
    this.brackets = new BracketScanner(window, settings);
    this.bounded = !settings.recordsAt().isEmpty();
  }

  /** Narrows the file to its segment's rows, and tells whether it has one value a line. */
  static boolean narrow(TextFile file, ReadSettings settings) throws IOException {
    JsonLayout layout = new JsonLayout(file.window(), settings);
    int first = layout.brackets.skipSpace(0, Integer.MAX_VALUE);
    int sign = file.window().peek(first);
    if (sign < 0) {
      file.segment().checkBlankAllowed(settings);
    }
    boolean lines =
        !settings.is("multiLine", false)
            && sign != '['
            && layout.hasValuePerLine(first)
            && !layout.hasLongComment(first);
    file.narrow(lines ? first : 0, lines ? RowStart.EVERY_LINE : null);
    return lines;
  }

  /** Looks for a comment of several lines, which could pass for rows if the file were split. */
  private boolean hasLongComment(int first) throws IOException {
    int at = first;
    while (at < BYTES_SAMPLED && window.peek(at) >= 0 && isInReach(at)) {
      int end = window.lineEnd(at);
      if (brackets.opensComment(at, end)) {
        return true;
      }
      at = end + 1;
    }
    return false;
  }

  /**
   * Tells whether the file is JSON lines. It is if the first line is a whole object. If that line
   * is broken, two whole objects in a row or one on the last line prove it, as no document has
   * those.
   */
  private boolean hasValuePerLine(int first) throws IOException {
    int at = first;
    boolean afterWhole = true;
    for (int i = 0; i < LINES_SAMPLED && window.peek(at) >= 0 && isInReach(at); i++) {
      int end = window.lineEnd(at);
      int close = window.peek(at) == '{' ? brackets.valueEnd(at, end) : -1;
      boolean whole = close >= 0 && brackets.skipSpace(close, end) == end;
      if (whole && afterWhole) {
        return true;
      }
      afterWhole = whole;
      at = brackets.skipSpace(end, Integer.MAX_VALUE);
    }
    return afterWhole && window.peek(at) < 0;
  }

  /** Tells whether the line at {@code at} ends within the part of the file that may be held. */
  private boolean isInReach(int at) throws IOException {
    return !bounded
        || brackets.holdsBreak(at, MOST_OF_DOCUMENTS)
        || window.peek(MOST_OF_DOCUMENTS) < 0;
  }
}
