package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.text.ByteWindow;
import dev.structwright.internal.files.text.TextFile;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks the rows above a header. Titles and export details are skipped, but data is refused. */
final class Preamble {
  private static final Logger LOG = LoggerFactory.getLogger(Preamble.class);

  /** Details such as "Exported,2024-05-01" have two fields. */
  static final int MOST_OF_DETAILS = 2;

  private Preamble() {}

  /** Refuses the file if a row above the header may be data, and else logs the skipped rows. */
  static void check(TextFile file, int start, RowParser parser, HeaderDetector headers)
      throws IOException {
    Header header = parser.header();
    CsvRow row = new CsvRow(file, header.dialect(), start);
    int skipped = 0;
    String first = "";
    while (start < header.start() && row.next() && row.start() < header.start()) {
      if (file.segment().isFromSpark() || mayBeData(file, row, parser) || headers.isHeader(row)) {
        throw file.refusal(
            "has what may be data above its header: %s. Move the header to the top. If no line above it is data, use option(\"skipRows\", %s)."
                .formatted(BadRow.show(row.text()), linesAbove(file, header)));
      }
      if (row.filled() > 0 && skipped++ == 0) {
        first = row.text();
      }
    }
    if (skipped > 0 && file.segment().start() == 0) {
      LOG.warn(
          "{} has {} above its header, taken for a title and skipped, starting with {}. option(\"skipRows\", {}) skips them without this warning.",
          file.segment().path(),
          skipped == 1 ? "1 row" : skipped + " rows",
          BadRow.show(first),
          linesAbove(file, header));
    }
  }

  private static long linesAbove(TextFile file, Header header) {
    return file.text(0, header.start()).lines().count();
  }

  static boolean isComment(CsvRow row) {
    return row.text().startsWith("# ");
  }

  private static boolean mayBeData(TextFile file, CsvRow row, RowParser parser) {
    if (row.filled() == 0 || isComment(row)) {
      return false;
    }
    RowFit fit = parser.fit(row);
    int width = parser.header().width();
    if (row.size() < width || row.filled() > width) {
      return fit.typed() > fit.wrong() && (fit.typed() > 1 || fit.startsTyped());
    }
    if (fit.wrong() > 0) {
      return fit.filled() > MOST_OF_DETAILS && fit.filled() * 2 > width;
    }
    // With one column, a title looks like a value unless an empty line follows it.
    return fit.filled() > 1 || fit.typed() > 0 || (width == 1 && !hasGapBelow(file.window(), row));
  }

  private static boolean hasGapBelow(ByteWindow window, CsvRow row) {
    byte[] bytes = window.bytes();
    int next = row.end() + (bytes[row.end()] == '\r' && bytes[row.end() + 1] == '\n' ? 2 : 1);
    return ByteWindow.isBreak(bytes[next]);
  }
}
