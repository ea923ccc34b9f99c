package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.text.TextFormat;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Opens CSV files. It detects each file's delimiter, header and escapes from its first rows. */
public final class CsvFormat implements TextFormat {
  private static final int ROWS_SAMPLED = 20;

  private final Target target;
  private final CellIndex cells;

  public CsvFormat(Target target) {
    this.target = target;
    this.cells = new CellIndex(target);
  }

  @Override
  public RowSource rows(TextFile file) throws IOException {
    FileSegment segment = file.segment();
    ReadSettings settings = target.settings();
    Map<Cell, @Nullable Object> given = cells.fromFolders(segment.path(), target.folderColumns());
    Set<Cell> inFolders = CellIndex.present(given.keySet());
    List<Cell> wanted = cells.flat().stream().filter(cell -> !inFolders.contains(cell)).toList();
    TableStart start = TableStart.of(file, settings);
    Header found =
        settings.is("header", true)
            ? new HeaderSearch(file, cells, wanted).find(start)
            : new DelimiterSearch(file, wanted, settings).find(start);
    if (found == null) {
      segment.checkBlankAllowed(settings);
      Header none =
          new Header(start.dialects().get(0), List.of(), 0, false, false, 0, file.window().limit());
      file.narrow(none.end(), null);
      RowParser parser = new RowParser(none, new Cell[0], 0, cells, given);
      return new CsvSource(file, parser, new HeaderDetector(parser, wanted), settings);
    }
    Header header = found.with(Escapes.of(file, found));
    RowParser parser =
        new RowParser(
            header,
            HeaderMatcher.of(header, cells, wanted, target, segment),
            usualSize(file, header),
            cells,
            given);
    HeaderDetector headers = new HeaderDetector(parser, wanted);
    Preamble.check(file, start.index(), parser, headers);
    file.narrow(header.end(), header.dialect().splits ? header.dialect() : null);
    return new CsvSource(file, parser, headers, settings);
  }

  /**
   * Returns the most common number of fields in the first rows. An empty last field counts as a
   * trailing separator only if most rows have it, since in one row it suggests a stray delimiter.
   */
  private static int usualSize(TextFile file, Header header) throws IOException {
    CsvRow row = new CsvRow(file, header.dialect(), header.end());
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
}
