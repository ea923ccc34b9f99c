package dev.structwright.internal.read.csv;

import dev.structwright.internal.read.BadRow;
import dev.structwright.internal.read.Piece;
import dev.structwright.internal.read.ReadSettings;
import dev.structwright.internal.read.RowSource;
import dev.structwright.internal.read.Target;
import dev.structwright.internal.read.text.TextFile;
import dev.structwright.internal.read.text.TextFormat;
import dev.structwright.internal.read.value.Cell;
import dev.structwright.internal.read.value.Columns;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Learns the form of each CSV file from its head. */
public final class CsvFormat implements TextFormat {
  private static final int ROWS_SAMPLED = 20;

  private final Target target;
  private final Columns columns;

  public CsvFormat(Target target) {
    this.target = target;
    this.columns = new Columns(target);
  }

  @Override
  public RowSource rows(TextFile file) throws IOException {
    Piece piece = file.piece();
    ReadSettings settings = target.settings();
    Map<Cell, Optional<Object>> given = columns.fromFolders(piece.path(), target.folderColumns());
    List<Cell> wanted = columns.flat().stream().filter(cell -> !given.containsKey(cell)).toList();
    Header header = new HeaderSearch(file, columns, wanted, settings).find();
    if (header == null) {
      Piece.checkEmptyAllowed(piece.path(), settings);
      Header none =
          new Header(new Dialect(",", settings), List.of(), 0, false, 0, file.window().limit());
      file.narrow(none.end(), null);
      return new CsvSource(file, new FieldValues(none, new Cell[0], 0, columns, given), settings);
    }
    FieldValues fields =
        new FieldValues(
            header,
            Binding.of(header, columns, wanted, target, piece),
            usualSize(file, header),
            columns,
            given);
    checkNoRowAbove(file, header, fields);
    file.narrow(header.end(), header.dialect().splits() ? header.dialect() : null);
    return new CsvSource(file, fields, settings);
  }

  /**
   * Returns how many fields the file's rows have. An empty field at the end is a trailing separator
   * only if most rows have it; in a single row, it is what a stray delimiter pushed out.
   */
  private static int usualSize(TextFile file, Header header) throws IOException {
    file.window().seek(header.end());
    CsvRow row = new CsvRow(file, header.dialect());
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = header.size();
    for (int i = 0; i < ROWS_SAMPLED && row.end() < header.end() + (1 << 16) && row.next(); i++) {
      if (row.filled() > 0 && row.filled() <= header.width() && row.size() >= header.width()) {
        counts.merge(row.size(), 1, Integer::sum);
      }
    }
    for (Map.Entry<Integer, Integer> count : counts.entrySet()) {
      usual = count.getValue() > counts.getOrDefault(usual, 0) ? count.getKey() : usual;
    }
    return usual;
  }

  /** What stands above the header is skipped, so it must not be data. */
  private static void checkNoRowAbove(TextFile file, Header header, FieldValues fields)
      throws IOException {
    file.window().seek(0);
    CsvRow row = new CsvRow(file, header.dialect());
    while (header.start() > 0 && row.next() && row.start() < header.start()) {
      if (fields.looksLikeData(row)) {
        throw file.piece()
            .refusal(
                "",
                "has a row of data above its header: "
                    + BadRow.show(row.text())
                    + ". Move the header to the top, or remove that row.");
      }
    }
  }
}
