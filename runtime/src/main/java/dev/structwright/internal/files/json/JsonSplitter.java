package dev.structwright.internal.files.json;

import dev.structwright.SchemaException;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.text.ByteWindow;
import dev.structwright.internal.files.text.TextFile;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the bytes of each row: a line, a top-level value or an element of a top-level array. */
final class JsonSplitter {
  static final String STRAY_COMMA = "a comma stands where a value should";
  static final String NO_COMMA = "no comma stands before this element";
  static final String LONG_COMMENT =
      "has a comment of several lines far into its rows. Remove it, or use option(\"multiLine\", true).";

  private enum State {
    OUTSIDE,
    AFTER_DOCUMENT,
    ARRAY_START,
    AFTER_ELEMENT,
    AFTER_COMMA;

    boolean isInArray() {
      return this != OUTSIDE && this != AFTER_DOCUMENT;
    }
  }

  private final FileSegment segment;
  private final ByteWindow window;
  private final BracketScanner brackets;
  private final boolean lines;
  private State state = State.OUTSIDE;
  private int start;
  private int end;
  private @Nullable String fault;

  JsonSplitter(TextFile file, boolean lines, ReadSettings settings) {
    this.segment = file.segment();
    this.window = file.window();
    this.lines = lines;
    this.brackets = new BracketScanner(window, settings);
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Returns a syntax error next to the row, such as a missing comma, or null if there is none. */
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
      boolean usual = window.peek(0) == '{' && window.peek(length - 1) == '}';
      if (usual) {
        take(length);
        return true;
      }
      checkNoLongComment(length);
      int space = brackets.skipSpace(0, length);
      int valueEnd = space == length ? -1 : brackets.soleValueEnd(space, length);
      take(length);
      if (space != length) {
        end = valueEnd < 0 ? end : start + valueEnd;
        return true;
      }
    }
    return false;
  }

  /** Refuses the file if the current, malformed row opens a comment of several lines. */
  void checkNoLongComment() throws IOException {
    if (lines) {
      int length = window.position() - start;
      window.seek(start);
      checkNoLongComment(length);
      int size = end - start;
      take(length);
      end = start + size;
    }
  }

  private void checkNoLongComment(int length) throws IOException {
    if (brackets.opensComment(0, length)) {
      throw segment.refusal(LONG_COMMENT);
    }
  }

  private boolean nextValue() throws IOException {
    while (true) {
      int space = brackets.skipSpace(0, Integer.MAX_VALUE);
      window.seek(window.position() + space);
      int b = window.peek(0);
      State before = state;
      boolean inArray = before.isInArray();
      if (b < 0) {
        if (inArray) {
          throw cutShort();
        }
        return false;
      }
      if (b == '[' && !inArray) {
        state = State.ARRAY_START;
      } else if (b == ']' && inArray) {
        state = State.AFTER_DOCUMENT;
      } else if (b == ',') {
        state = inArray ? State.AFTER_COMMA : State.OUTSIDE;
        if (before != State.AFTER_ELEMENT && before != State.AFTER_DOCUMENT) {
          return broken(1, STRAY_COMMA);
        }
      } else {
        state = inArray ? State.AFTER_ELEMENT : State.AFTER_DOCUMENT;
        return value(before == State.AFTER_ELEMENT);
      }
      take(1);
    }
  }

  private boolean value(boolean lacksComma) throws IOException {
    int length = brackets.valueEnd(0, Integer.MAX_VALUE);
    if (length < 0) {
      if (state.isInArray() && !endsWithBracket()) {
        throw cutShort();
      }
      state = State.OUTSIDE;
      return broken(
          window.limit() - window.position(),
          "a bracket or a quote is never closed, so this row runs to the end of the file");
    }
    take(length);
    fault = lacksComma ? NO_COMMA : null;
    return true;
  }

  private boolean endsWithBracket() {
    int last = window.limit() - 1;
    while (last > window.position() && Character.isWhitespace(window.bytes()[last])) {
      last--;
    }
    return window.bytes()[last] == ']';
  }

  /** A truncated array fails the whole file, because the lost rows cannot be listed as rejects. */
  private SchemaException cutShort() {
    return segment.refusal(
        "is cut short: its JSON array is never closed. Copy or export it again.");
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
