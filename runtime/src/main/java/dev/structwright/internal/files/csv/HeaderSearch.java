package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the delimiter and header by looking for the early row that names the most columns. */
final class HeaderSearch {
  static final int MOST_ROWS = 200;
  static final int MOST_BYTES = 1 << 18;

  private final TextFile file;
  private final CellIndex cells;
  private final List<Cell> wanted;
  private @Nullable Header best;
  private int bestScore = -1;
  private @Nullable String invalid;

  /** Creates a search for the {@code wanted} columns: those that no partition folder gives. */
  HeaderSearch(TextFile file, CellIndex cells, List<Cell> wanted) {
    this.file = file;
    this.cells = cells;
    this.wanted = wanted;
  }

  /** Returns the likeliest header, which may still lack columns, or null if the file is blank. */
  @Nullable Header find(TableStart start) throws IOException {
    for (int rows : new int[] {1, MOST_ROWS}) {
      for (Dialect dialect : start.dialects()) {
        if (search(dialect, start.index(), rows)) {
          return best;
        }
      }
    }
    // A name that cannot be decoded is the likeliest reason for a column to be missing.
    if (invalid != null) {
      throw file.refusal("cannot be read: its header " + file.invalid(invalid));
    }
    return best;
  }

  /** Returns whether one of the first {@code rows} rows has every column. */
  private boolean search(Dialect dialect, int start, int rows) throws IOException {
    CsvRow row = new CsvRow(file, dialect, start);
    int seen = 0;
    while (seen < rows && (seen == 0 || row.end() < MOST_BYTES) && row.next()) {
      if (row.filled() == 0 && !file.segment().isFromSpark()) {
        continue;
      }
      Header header = Header.of(row, dialect);
      int score = score(header);
      boolean wider = best != null && header.width() > best.width() && (score > 0 || seen == 0);
      if (score > bestScore || (score == bestScore && wider)) {
        best = header;
        bestScore = score;
        invalid = row.firstInvalid() >= 0 ? row.text(row.firstInvalid()) : null;
        if (row.isMalformed() && score == wanted.size()) {
          throw file.refusal(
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

  private int score(Header header) {
    Set<Cell> found = CellIndex.present(header.names().stream().map(cells::column).toList());
    return (int) wanted.stream().filter(found::contains).count();
  }
}
