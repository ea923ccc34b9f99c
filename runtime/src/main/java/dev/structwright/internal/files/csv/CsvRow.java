package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.Spelling;
import dev.structwright.internal.files.text.ByteWindow;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.text.Utf8;
import dev.structwright.internal.files.value.ValueParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The CSV tokenizer. It holds one row at a time, as ranges of the window, so nothing is copied.
 *
 * <p>Spark's CSV parser is not used, because it silently repairs broken quotes, and cannot split a
 * file across tasks if quoted values hold line breaks.
 */
final class CsvRow {
  private final TextFile file;
  private final ByteWindow window;
  private final Dialect dialect;
  private int[] froms = new int[16];
  private int[] tos = new int[16];

  /** The dialect that each quoted field is read in, and null for the others. */
  private @Nullable Dialect[] quoted = new Dialect[16];

  private int size;
  private int start;
  private int end;
  private boolean malformed;
  private boolean onlyStandard;
  private boolean onlySparks;
  private int ambiguous;

  /** Moves the window to the index {@code from}, where the first row is looked for. */
  CsvRow(TextFile file, Dialect dialect, int from) {
    this.file = file;
    this.window = file.window();
    this.dialect = dialect;
    window.seek(from);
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

  /** Splits the next row into fields. Returns false if the window ends before the row does. */
  private boolean cut() {
    byte[] bytes = window.bytes();
    int limit = window.limit();
    start = window.position();
    size = 0;
    malformed = false;
    onlyStandard = false;
    onlySparks = false;
    ambiguous = -1;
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
    add(from, to, null);
    return after;
  }

  private int cutQuoted(int opening) {
    int closing = dialect.closingQuote(window, opening + 1);
    Dialect sparks = dialect.sparks;
    if (closing >= 0 && (sparks == null || !holdsEscapes(opening + 1, closing))) {
      add(opening + 1, closing, dialect);
      return dialect.fieldEnd(window, closing + 1);
    }
    int sparksClosing =
        sparks == null ? Dialect.MALFORMED : sparks.closingQuote(window, opening + 1);
    if (closing == Dialect.MORE || sparksClosing == Dialect.MORE) {
      return Dialect.MORE;
    }
    if (sparksClosing >= 0 && holdsEscapes(opening + 1, sparksClosing)) {
      onlySparks |= closing < 0;
      ambiguous = closing < 0 ? ambiguous : size;
      add(opening + 1, sparksClosing, sparks);
      return dialect.fieldEnd(window, sparksClosing + 1);
    }
    if (closing >= 0) {
      onlyStandard |= sparksClosing < 0;
      add(opening + 1, closing, dialect);
      return dialect.fieldEnd(window, closing + 1);
    }
    int to = window.nextBreak(opening);
    malformed = true;
    add(opening, to, null);
    return to == window.limit() && !window.ended() ? Dialect.MORE : to;
  }

  private boolean holdsEscapes(int from, int to) {
    byte[] bytes = window.bytes();
    for (int i = from; i < to; i++) {
      if (bytes[i] == '\\' || bytes[i] == dialect.quote) {
        return true;
      }
    }
    return false;
  }

  private void add(int from, int to, @Nullable Dialect inQuotes) {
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

  boolean endsInReturn() {
    return end < window.limit() && window.bytes()[end] == '\r';
  }

  /** Tells whether the last field opens a quote and does not close it properly. */
  boolean isMalformed() {
    return malformed;
  }

  /** Tells whether a quoted field cannot have come from Spark's writer with its default escapes. */
  boolean isOnlyStandard() {
    return onlyStandard;
  }

  /** Tells whether a quoted field is well formed only with Spark's escapes. */
  boolean isOnlySparks() {
    return onlySparks;
  }

  /** Returns a field that reads differently with Spark's escapes and without them, or -1. */
  int ambiguous() {
    return ambiguous;
  }

  int length(int field) {
    return tos[field] - froms[field];
  }

  /** Returns a byte of the field as it is written, from 0 to 255. */
  int byteAt(int field, int index) {
    return window.bytes()[froms[field] + index] & 0xFF;
  }

  /** Returns the field as it is written, without the quotes around it. */
  String written(int field) {
    return file.text(froms[field], tos[field]);
  }

  boolean isEmpty(int field) {
    return froms[field] == tos[field];
  }

  boolean isQuoted(int field) {
    return quoted[field] != null;
  }

  /** Returns the number of fields up to the last one that is not empty. */
  int filled() {
    int count = size;
    while (count > 0 && isEmpty(count - 1)) {
      count--;
    }
    return count;
  }

  int quotedAmong(int count) {
    int found = 0;
    for (int i = 0; i < Math.min(count, size); i++) {
      found += isQuoted(i) ? 1 : 0;
    }
    return found;
  }

  /** Returns the first field that is not valid in the file's charset, or -1. */
  int firstInvalid() {
    int bad = Utf8.firstInvalid(window.bytes(), start, end);
    int field = 0;
    while (bad >= 0 && field < size - 1 && tos[field] <= bad) {
      field++;
    }
    return bad < 0 ? -1 : field;
  }

  private byte @Nullable [] unescaped(int field) {
    Dialect reading = quoted[field];
    return reading == null ? null : reading.unescape(window.bytes(), froms[field], tos[field]);
  }

  @Nullable Object read(int field, ValueParser parser) {
    byte[] own = unescaped(field);
    return own == null
        ? parser.read(window.bytes(), froms[field], tos[field])
        : parser.read(own, 0, own.length);
  }

  String text(int field) {
    byte[] own = unescaped(field);
    return own == null || Utf8.firstInvalid(own, 0, own.length) >= 0
        ? written(field)
        : new String(own, StandardCharsets.UTF_8);
  }

  List<String> texts() {
    return IntStream.range(0, size).mapToObj(field -> Spelling.strip(text(field))).toList();
  }

  String text() {
    return file.text(start, end);
  }
}
