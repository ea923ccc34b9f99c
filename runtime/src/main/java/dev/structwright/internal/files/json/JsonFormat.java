package dev.structwright.internal.files.json;

import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.text.ByteWindow;
import dev.structwright.internal.files.text.RowStart;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.text.TextFormat;
import dev.structwright.internal.files.value.CellIndex;
import dev.structwright.internal.files.value.JsonSyntax;
import dev.structwright.internal.files.value.ObjectParser;
import java.io.IOException;

/** Opens JSON files. It detects whether a file has one value a line, and so can be split. */
public final class JsonFormat implements TextFormat {
  private static final int LINES_SAMPLED = 20;
  private static final int BYTES_SAMPLED = 1 << 16;

  private final Target target;
  private final CellIndex cells;
  private final RecordParser parser;

  public JsonFormat(Target target) {
    this.target = target;
    this.cells = new CellIndex(target);
    this.parser =
        new RecordParser(
            JsonSyntax.factory(target.settings()),
            new ObjectParser(cells),
            "Mend it. If only some objects span lines, use option(\"multiLine\", true).");
  }

  @Override
  public RowSource rows(TextFile file) throws IOException {
    ReadSettings settings = target.settings();
    ByteWindow window = file.window();
    BracketScanner brackets = new BracketScanner(window, settings);
    int first = brackets.skipSpace(0, Integer.MAX_VALUE);
    if (window.peek(first) < 0) {
      file.segment().checkBlankAllowed(settings);
    }
    boolean lines =
        !settings.is("multiLine", false)
            && window.peek(first) != '['
            && hasValuePerLine(window, brackets, first)
            && !hasLongComment(window, brackets, first);
    file.narrow(lines ? first : 0, lines ? RowStart.EVERY_LINE : null);
    return new JsonSource(
        file,
        new JsonSplitter(file, lines, settings),
        parser,
        cells.fromFolders(file.segment().path(), target.folderColumns()));
  }

  /** Looks for a comment of several lines, which could pass for rows if the file were split. */
  private static boolean hasLongComment(ByteWindow window, BracketScanner brackets, int first)
      throws IOException {
    int at = first;
    while (at < BYTES_SAMPLED && window.peek(at) >= 0) {
      int end = window.lineEnd(at);
      if (brackets.opensComment(at, end)) {
        return true;
      }
      at = end + 1;
    }
    return false;
  }

  /**
   * Tells whether the file is JSON lines. It is if the first line is a whole object. If that line
   * is broken, two whole objects in a row or one on the last line prove it, as no document has
   * those.
   */
  private static boolean hasValuePerLine(ByteWindow window, BracketScanner brackets, int first)
      throws IOException {
    int at = first;
    boolean afterWhole = true;
    for (int i = 0; i < LINES_SAMPLED && window.peek(at) >= 0; i++) {
      int end = window.lineEnd(at);
      int close = window.peek(at) == '{' ? brackets.valueEnd(at, end) : -1;
      boolean whole = close >= 0 && brackets.skipSpace(close, end) == end;
      if (whole && afterWhole) {
        return true;
      }
      afterWhole = whole;
      at = brackets.skipSpace(end, Integer.MAX_VALUE);
    }
    return afterWhole && window.peek(at) < 0;
  }
}
