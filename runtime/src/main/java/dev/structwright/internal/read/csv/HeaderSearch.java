package dev.structwright.internal.read.csv;

import dev.structwright.internal.read.BadRow;
import dev.structwright.internal.read.Flag;
import dev.structwright.internal.read.ReadSettings;
import dev.structwright.internal.read.text.ByteWindow;
import dev.structwright.internal.read.text.TextFile;
import dev.structwright.internal.read.value.Cell;
import dev.structwright.internal.read.value.Columns;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the delimiter and the header together: the row near the top that names the most columns.
 */
final class HeaderSearch {
  private static final int MOST_ROWS = 200;
  private static final int MOST_BYTES = 1 << 18;
  private static final Pattern SEP_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t ]*");

  private final TextFile file;
  private final Columns columns;
  private final List<Cell> wanted;
  private final ReadSettings settings;
  private @Nullable Header best;
  private int bestScore = -1;
  private @Nullable String invalid;

  /** {@code wanted} are the columns that the file itself has to give. */
  HeaderSearch(TextFile file, Columns columns, List<Cell> wanted, ReadSettings settings) {
    this.file = file;
    this.columns = columns;
    this.wanted = wanted;
    this.settings = settings;
  }

  /** Returns the likeliest header, which may still lack columns, or null if the file is blank. */
  @Nullable Header find() throws IOException {
    ByteWindow window = file.window();
    Matcher hint = SEP_LINE.matcher(file.text(0, window.peek(0) < 0 ? 0 : window.lineEnd(0)));
    int top = hint.matches() ? window.lineEnd(0) : 0;
    String given = settings.get("sep");
    List<String> delimiters =
        given != null
            ? List.of(given)
            : top > 0
                ? List.of(hint.group(1))
                : settings.has(Flag.DECIMAL_COMMA)
                    ? List.of(";", "\t", "|", ",")
                    : List.of(",", ";", "\t", "|");
    boolean named = settings.is("header", true);
    for (int rows : named ? new int[] {1, MOST_ROWS} : new int[] {1}) {
      for (String delimiter : delimiters) {
        if (search(new Dialect(delimiter, settings), top, rows, named)) {
          return best;
        }
      }
    }
    // A name that cannot be decoded is the likeliest reason for a column to be missing.
    if (invalid != null) {
      throw file.piece().refusal("", "cannot be read: its header " + file.invalid(invalid));
    }
    return best;
  }

  /** Returns whether one of the first {@code rows} rows has every column. */
  private boolean search(Dialect dialect, int top, int rows, boolean named) throws IOException {
    file.window().seek(top);
    CsvRow row = new CsvRow(file, dialect);
    int seen = 0;
    while (seen < rows && (seen == 0 || row.end() < MOST_BYTES) && row.next()) {
      if (row.filled() == 0) {
        continue;
      }
      Header header = named ? Header.of(row, dialect) : byPosition(dialect, row);
      int score = named ? score(header) : row.size() == wanted.size() ? wanted.size() : 0;
      boolean wider =
          named && best != null && header.width() > best.width() && (score > 0 || seen == 0);
      if (score > bestScore || (score == bestScore && wider)) {
        best = header;
        bestScore = score;
        invalid = named && row.firstInvalid() >= 0 ? row.text(row.firstInvalid()) : null;
        if (named && row.isMalformed() && score == wanted.size()) {
          throw file.piece()
              .refusal(
                  "",
                  "has an unclosed quote in its header, at "
                      + BadRow.show(row.text(row.size() - 1))
                      + ". Close it.");
        }
      }
      if (score == wanted.size()) {
        return true;
      }
      seen++;
    }
    return false;
  }

  private Header byPosition(Dialect dialect, CsvRow first) {
    return new Header(
        dialect, wanted.stream().map(Cell::name).toList(), wanted.size(), false, 0, first.start());
  }

  private int score(Header header) {
    Set<Cell> found = new HashSet<>();
    for (String name : header.names()) {
      Cell cell = columns.column(name);
      if (cell != null) {
        found.add(cell);
      }
    }
    return (int) wanted.stream().filter(found::contains).count();
  }
}
