package dev.structwright.internal.read.json;

import dev.structwright.internal.read.ReadSettings;
import dev.structwright.internal.read.text.ByteWindow;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a JSON file into the bytes of its rows: lines, or else values and the elements of arrays.
 */
final class JsonRows {
  private enum Place {
    OUTSIDE,
    ARRAY_START,
    AFTER_ELEMENT,
    AFTER_COMMA
  }

  private final ByteWindow window;
  private final Brackets brackets;
  private final boolean lines;
  private Place place = Place.OUTSIDE;
  private int start;
  private int end;
  private @Nullable String fault;

  JsonRows(ByteWindow window, boolean lines, ReadSettings settings) {
    this.window = window;
    this.lines = lines;
    this.brackets = new Brackets(window, settings);
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Returns what is wrong around the row, which parsing its own bytes would not show. */
  @Nullable String fault() {
    return fault;
  }

  boolean next() throws IOException {
    fault = null;
    return lines ? nextLine() : nextValue();
  }

  private boolean nextLine() throws IOException {
    while (window.skipBreaks()) {
      int length = window.lineEnd(0);
      int space = brackets.skipSpace(0, length);
      // A comment that goes on past its line is left for the parser to refuse.
      take(length);
      if (space != length) {
        return true;
      }
    }
    return false;
  }

  private boolean nextValue() throws IOException {
    while (true) {
      int space = brackets.skipSpace(0, Integer.MAX_VALUE);
      window.seek(window.position() + space);
      int b = window.peek(0);
      Place before = place;
      if (b < 0) {
        place = Place.OUTSIDE;
        return before != Place.OUTSIDE && broken(0, "the file ends before its array is closed");
      }
      if (b == '[' && before == Place.OUTSIDE) {
        place = Place.ARRAY_START;
      } else if (b == ']' && before != Place.OUTSIDE) {
        place = Place.OUTSIDE;
        if (before == Place.AFTER_COMMA) {
          return broken(1, "a comma follows the array's last element");
        }
      } else if (b == ',') {
        place = before == Place.OUTSIDE ? before : Place.AFTER_COMMA;
        if (before != Place.AFTER_ELEMENT) {
          return broken(1, "a comma stands where a value should");
        }
      } else {
        place = before == Place.OUTSIDE ? before : Place.AFTER_ELEMENT;
        return value(before == Place.AFTER_ELEMENT);
      }
      take(1);
    }
  }

  private boolean value(boolean lacksComma) throws IOException {
    int length = brackets.valueEnd(0, Integer.MAX_VALUE);
    if (length < 0) {
      place = Place.OUTSIDE;
      return broken(
          window.limit() - window.position(),
          "a bracket or a quote is never closed, so this row runs to the end of the file");
    }
    take(length);
    fault = lacksComma ? "no comma stands before this element" : null;
    return true;
  }

  private boolean broken(int length, String problem) {
    take(length);
    fault = problem;
    return true;
  }

  private void take(int length) {
    start = window.position();
    end = start + length;
    window.seek(end);
  }
}
