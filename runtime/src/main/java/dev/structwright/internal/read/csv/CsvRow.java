package dev.structwright.internal.read.csv;

import dev.structwright.internal.read.Spelling;
import dev.structwright.internal.read.text.ByteWindow;
import dev.structwright.internal.read.text.TextFile;
import dev.structwright.internal.read.text.Utf8;
import dev.structwright.internal.read.value.ValueParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts rows into fields, one row at a time. A field is a range of the window, so nothing is copied.
 */
final class CsvRow {
  private final TextFile file;
  private final ByteWindow window;
  private final Dialect dialect;
  private int[] froms = new int[16];
  private int[] tos = new int[16];
  private boolean[] quoted = new boolean[16];
  private int size;
  private int start;
  private int end;
  private boolean malformed;

  CsvRow(TextFile file, Dialect dialect) {
    this.file = file;
    this.window = file.window();
    this.dialect = dialect;
  }

  /** Moves to the next row that is neither an empty line nor a comment. */
  boolean next() throws IOException {
    while (window.skipBreaks()) {
      if (window.peek(0) == dialect.comment) {
        int length = window.lineEnd(0);
        window.seek(window.position() + length);
      } else if (cut()) {
        window.seek(end);
        return true;
      } else {
        window.more();
      }
    }
    return false;
  }

  /** Returns false if the window ends before the row does. */
  private boolean cut() {
    byte[] bytes = window.bytes();
    int limit = window.limit();
    start = window.position();
    size = 0;
    malformed = false;
    int from = start;
    while (true) {
      int text = from;
      while (text < limit && dialect.isPadding(bytes[text])) {
        text++;
      }
      end =
          text < limit && bytes[text] == dialect.quote
              ? cutQuoted(text)
              : cutPlain(dialect.trimsStart ? text : from);
      if (end == Dialect.MORE) {
        return false;
      }
      if (end == limit || ByteWindow.isBreak(bytes[end])) {
        return true;
      }
      from = end + dialect.delimiterLength();
    }
  }

  private int cutPlain(int from) {
    int after = dialect.fieldEnd(window, from);
    int to = after;
    while (to > from && dialect.trimsEnd && dialect.isPadding(window.bytes()[to - 1])) {
      to--;
    }
    add(from, to, false);
    return after;
  }

  private int cutQuoted(int opening) {
    int closing = dialect.closingQuote(window, opening + 1);
    if (closing >= 0) {
      add(opening + 1, closing, true);
      return dialect.fieldEnd(window, closing + 1);
    }
    if (closing == Dialect.MORE) {
      return Dialect.MORE;
    }
    int to = opening;
    while (to < window.limit() && !ByteWindow.isBreak(window.bytes()[to])) {
      to++;
    }
    malformed = true;
    add(opening, to, false);
    return to == window.limit() && !window.ended() ? Dialect.MORE : to;
  }

  private void add(int from, int to, boolean inQuotes) {
    if (size == froms.length) {
      froms = Arrays.copyOf(froms, size * 2);
      tos = Arrays.copyOf(tos, size * 2);
      quoted = Arrays.copyOf(quoted, size * 2);
    }
    froms[size] = from;
    tos[size] = to;
    quoted[size++] = inQuotes;
  }

  int size() {
    return size;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Whether the last field opens a quote and does not close it properly. */
  boolean isMalformed() {
    return malformed;
  }

  boolean isEmpty(int field) {
    return froms[field] == tos[field];
  }

  boolean isQuoted(int field) {
    return quoted[field];
  }

  /** Returns the number of fields up to the last one that is not empty. */
  int filled() {
    int count = size;
    while (count > 0 && isEmpty(count - 1)) {
      count--;
    }
    return count;
  }

  /** Counts the quoted fields among the first {@code count}. */
  int quotedAmong(int count) {
    int found = 0;
    for (int i = 0; i < Math.min(count, size); i++) {
      found += quoted[i] ? 1 : 0;
    }
    return found;
  }

  /** Returns the first field with bytes that are not valid, or -1. */
  int firstInvalid() {
    int bad = Utf8.firstInvalid(window.bytes(), start, end);
    int field = 0;
    while (bad >= 0 && field < size - 1 && tos[field] <= bad) {
      field++;
    }
    return bad < 0 ? -1 : field;
  }

  /** Whether the field ends with the ASCII or UTF-8 bytes {@code suffix}, in any letter case. */
  boolean endsWith(int field, byte[] suffix) {
    int at = tos[field] - suffix.length;
    for (int i = 0; i < suffix.length; i++) {
      if (at < froms[field] || (window.bytes()[at + i] | 0x20) != (suffix[i] | 0x20)) {
        return false;
      }
    }
    return true;
  }

  @Nullable Object read(int field, ValueParser parser) {
    byte[] own = quoted[field] ? dialect.unescape(window.bytes(), froms[field], tos[field]) : null;
    return own == null
        ? parser.read(window.bytes(), froms[field], tos[field])
        : parser.read(own, 0, own.length);
  }

  String text(int field) {
    byte[] own = quoted[field] ? dialect.unescape(window.bytes(), froms[field], tos[field]) : null;
    return own == null || Utf8.firstInvalid(own, 0, own.length) >= 0
        ? file.text(froms[field], tos[field])
        : new String(own, StandardCharsets.UTF_8);
  }

  List<String> texts() {
    return IntStream.range(0, size).mapToObj(field -> Spelling.strip(text(field))).toList();
  }

  String text() {
    return file.text(start, end);
  }
}
