package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.text.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The fields of one segment of a CSV file as texts, for a caller that has no record yet. It judges
 * no row, and passes over those that cannot be lined up with the header.
 */
public final class CsvTexts {
  private final Header header;
  private final CsvRow row;
  private boolean quotesAll;

  private CsvTexts(Header header, CsvRow row) {
    this.header = header;
    this.row = row;
  }

  /**
   * Finds the header, or returns null if the file is blank.
   *
   * @param isTyped tells whether a text is a number, a date or the like
   */
  public static @Nullable CsvTexts of(
      TextFile file, ReadSettings settings, Predicate<String> isTyped) throws IOException {
    Header found = HeaderGuess.of(file, TableStart.of(file, settings), isTyped);
    if (found == null) {
      file.segment().checkBlankAllowed(settings);
      return null;
    }
    Header header = found.with(Escapes.of(file, found));
    file.narrow(header.end(), header.dialect().splits ? header.dialect() : null);
    return new CsvTexts(header, new CsvRow(file, header.dialect(), file.window().position()));
  }

  public List<String> names() {
    return header.names();
  }

  /** Moves to the next row, if there is one. */
  public boolean next() throws IOException {
    while (row.next()) {
      if (!row.isMalformed() && row.size() >= header.width()) {
        quotesAll = header.quotesAll(row);
        return true;
      }
    }
    return false;
  }

  /** Returns a field of the row as a nullable String component would have it. */
  public @Nullable String text(int field) {
    return row.isEmpty(field) && (quotesAll || !row.isQuoted(field)) ? null : row.text(field);
  }
}
