package dev.structwright.internal.files.csv;

import java.util.List;

/**
 * A CSV file's header.
 *
 * @param names its fields, without the empty ones at the end
 * @param size its number of fields, including the empty ones at the end
 * @param quoted whether every name is in quotes
 * @param fromSpreadsheet whether it ends in a carriage return, as the lines of spreadsheets do
 * @param start where its line starts in the file's window
 * @param end where the rows start
 */
record Header(
    Dialect dialect,
    List<String> names,
    int size,
    boolean quoted,
    boolean fromSpreadsheet,
    int start,
    int end) {
  static Header of(CsvRow row, Dialect dialect) {
    int filled = row.filled();
    return new Header(
        dialect,
        row.texts().subList(0, filled),
        row.size(),
        row.quotedAmong(filled) == filled,
        row.endsInReturn(),
        row.start(),
        row.end());
  }

  Header with(Escapes escapes) {
    return new Header(dialect.with(escapes), names, size, quoted, fromSpreadsheet, start, end);
  }

  /** Tells whether the row's writer quotes every field, and so has no way to write null but "". */
  boolean quotesAll(CsvRow row) {
    return quoted && row.quotedAmong(width()) == width();
  }

  int width() {
    return names.size();
  }
}
