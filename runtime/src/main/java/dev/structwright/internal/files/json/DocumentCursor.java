package dev.structwright.internal.files.json;

import com.fasterxml.jackson.core.JsonParser;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.text.ByteWindow;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.value.JsonSyntax;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Moves through the documents of a file without holding them, so that they may be of any size. It
 * checks the syntax of the objects that it enters. In a value that it skips, it only counts
 * brackets.
 *
 * <p>The window's position is a mark: the start of the text that a reject would show. Where each
 * line is a document, broken syntax throws {@link BadRow}, and the next line starts afresh.
 * Elsewhere it refuses the file, because nothing tells where the remaining rows are.
 */
final class DocumentCursor implements ArrayWalk.Cursor {
  /** Skipped text of more bytes than this is let go, and a reject then shows only its start. */
  private static final int MOST_HELD = 1 << 20;

  private static final int BYTES_SHOWN = 1 << 10;

  /** The start of a text that was too long to hold. */
  private record Excerpt(String text, @Nullable Long line) {}

  private final TextFile file;
  private final ByteWindow window;
  private final BracketScanner brackets;
  private final RecordParser parser;
  private final boolean lines;
  private final boolean bareKeys;

  /** The distance from the mark to the next byte. */
  private int at;

  private int depth;
  private boolean afterValue;

  /** Whether a key or an element is being passed, all of whose bytes are needed. */
  private boolean holding;

  private @Nullable Excerpt excerpt;
  private @Nullable String commaFault;

  DocumentCursor(TextFile file, boolean lines, RecordParser parser, ReadSettings settings) {
    this.file = file;
    this.window = file.window();
    this.brackets = new BracketScanner(window, settings);
    this.parser = parser;
    this.lines = lines;
    this.bareKeys = settings.is("allowUnquotedFieldNames", false);
  }

  /** Moves to the start of the next document, if there is one. */
  boolean nextDocument() throws IOException {
    depth = 0;
    while (true) {
      mark();
      int b = nextSign();
      if (b >= 0 && (b != ',' || !afterValue)) {
        mark();
        afterValue = false;
        return true;
      }
      if (window.peek(at) < 0) {
        return false;
      }
      afterValue &= b != ',';
      at++;
    }
  }

  @Override
  public boolean enterObject() throws IOException {
    return enter('{');
  }

  @Override
  public boolean enterArray() throws IOException {
    return enter('[');
  }

  private boolean enter(char bracket) throws IOException {
    int b = nextSign();
    if (b < 0) {
      throw unexpected("a value");
    }
    if (b == bracket) {
      at++;
      depth++;
      afterValue = false;
    }
    return b == bracket;
  }

  private void leave() {
    at++;
    depth--;
    afterValue = true;
  }

  @Override
  public @Nullable String nextKey() throws IOException {
    if (afterValue && nextSign() != '}') {
      pass(',', "a comma");
    }
    if (nextSign() == '}') {
      leave();
      return null;
    }
    String key = key();
    pass(':', "a colon");
    afterValue = false;
    return key;
  }

  private void pass(char sign, String name) throws IOException {
    if (nextSign() != sign) {
      throw unexpected(name);
    }
    at++;
  }

  private String key() throws IOException {
    int from = at;
    boolean quoted = brackets.isQuote(peek());
    holding = true;
    if (quoted) {
      skipString();
    } else if (!bareKeys || !skipWord()) {
      throw unexpected("a key");
    }
    holding = false;
    if (!quoted) {
      return file.text(start() + from, end());
    }
    try (JsonParser in = parser.factory().createParser(window.bytes(), start() + from, at - from)) {
      in.nextToken();
      return in.getText();
    } catch (IOException e) {
      throw malformed(JsonSyntax.problem(e));
    }
  }

  /** Marks the array's next element and moves past it, or leaves the array and returns false. */
  boolean nextElement() throws IOException {
    mark();
    if (afterValue && nextSign() == ',') {
      at++;
      afterValue = false;
    }
    int b = nextSign();
    if (b == ']') {
      mark();
      leave();
      return false;
    }
    if (b < 0) {
      throw unexpected("a value");
    }
    mark();
    if (b == ',') {
      commaFault = JsonSplitter.STRAY_COMMA;
      at++;
      return true;
    }
    commaFault = afterValue ? JsonSplitter.NO_COMMA : null;
    holding = true;
    skipValue();
    return true;
  }

  /** Returns what is wrong with the commas before the current element, or null if nothing is. */
  @Nullable String commaFault() {
    return commaFault;
  }

  @Override
  public void skipValue() throws IOException {
    int b = nextSign();
    if (b == '{' || b == '[') {
      at++;
      skipOutTo(depth++);
    } else if (brackets.isQuote(b)) {
      skipString();
    } else if (!skipWord()) {
      throw unexpected("a value");
    }
    afterValue = true;
  }

  /** Moves to the end of a document that has a fault. */
  void skipRest() throws IOException {
    holding = false;
    if (lines) {
      while (peek() >= 0) {
        at++;
      }
    } else if (depth == 0 && !afterValue) {
      skipValue();
    } else {
      skipOutTo(0);
    }
    afterValue = true;
  }

  private void skipOutTo(int outer) throws IOException {
    while (depth > outer) {
      int b = nextSign();
      if (b < 0) {
        throw unexpected("a bracket");
      }
      if (brackets.isQuote(b)) {
        skipString();
      } else {
        depth += b == '{' || b == '[' ? 1 : b == '}' || b == ']' ? -1 : 0;
        at++;
      }
    }
  }

  private void skipString() throws IOException {
    int quote = peek();
    boolean escaped = false;
    at++;
    for (int b = peek(); escaped || b != quote; b = peek()) {
      if (b < 0) {
        throw unexpected("a quote");
      }
      escaped = !escaped && b == '\\';
      at++;
    }
    at++;
  }

  /** Skips a number or a word such as {@code null}, and tells whether there was one. */
  private boolean skipWord() throws IOException {
    boolean found = false;
    for (int b = peek(); b > ' ' && ",:[]{}\"".indexOf(b) < 0; b = peek()) {
      if (b == '/' && found) {
        break;
      }
      found = true;
      at++;
    }
    return found;
  }

  /** Skips spaces and comments, and returns the byte after them as {@link #peek} does. */
  private int nextSign() throws IOException {
    while (true) {
      int b = peek();
      int next = ByteWindow.isSpace(b) ? at + 1 : b == '/' ? afterComment() : at;
      if (next == at) {
        return b;
      }
      at = next;
    }
  }

  private int afterComment() throws IOException {
    int next = brackets.skipSpace(at, at + 1);
    if (lines && brackets.isBlockComment(at) && (next == at || brackets.holdsBreak(at, next))) {
      throw file.refusal(JsonSplitter.LONG_COMMENT);
    }
    return next;
  }

  /** Returns the next byte, or -1 where the file ends, or the line that is a document. */
  private int peek() throws IOException {
    if (at > MOST_HELD && !holding) {
      letGo();
    }
    int b = window.peek(at);
    return lines && (b == '\n' || b == '\r') ? -1 : b;
  }

  private void letGo() throws IOException {
    if (excerpt == null) {
      int cut = start() + BYTES_SHOWN;
      // A byte of this form continues a character, which must not be cut in two.
      while (cut > start() && (window.bytes()[cut] & 0xC0) == 0x80) {
        cut--;
      }
      excerpt = new Excerpt(file.text(start(), cut) + "...", file.line(start()));
    }
    window.seek(end());
    at = 0;
  }

  private void mark() {
    window.seek(end());
    at = 0;
    holding = false;
    excerpt = null;
  }

  private RuntimeException unexpected(String expected) throws IOException {
    if (peek() >= 0) {
      return malformed("something else stands where " + expected + " should");
    }
    return lines
        ? parser.malformed("", "the document is cut short at the end of its line")
        : file.refusal(
            "is cut short, or a bracket or a quote in its JSON document is never closed. Copy or export it again.");
  }

  private RuntimeException malformed(String problem) throws IOException {
    return lines
        ? parser.malformed("", problem)
        : file.refusal(
            "has malformed JSON on line " + file.line(end()) + ": " + problem + ". Mend it.");
  }

  /** Returns the index of the mark in the window. */
  int start() {
    return window.position();
  }

  /** Returns the index of the next byte in the window. */
  int end() {
    return window.position() + at;
  }

  /** Returns the text since the mark. */
  String text() {
    return excerpt == null ? file.text(start(), end()) : excerpt.text();
  }

  /** Returns the line of the mark, if that is known. */
  @Nullable Long line() throws IOException {
    return excerpt == null ? file.line(start()) : excerpt.line();
  }
}
