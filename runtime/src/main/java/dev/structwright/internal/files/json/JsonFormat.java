package dev.structwright.internal.files.json;

import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.text.TextFormat;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import dev.structwright.internal.files.value.JsonSyntax;
import dev.structwright.internal.files.value.ObjectParser;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens JSON files. */
public final class JsonFormat implements TextFormat {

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
    boolean lines = JsonLayout.narrow(file, settings);
    Map<Cell, @Nullable Object> given =
        cells.fromFolders(file.segment().path(), target.folderColumns());
    return settings.recordsAt().isEmpty()
        ? new JsonSource(file, new JsonSplitter(file, lines, settings), parser, given)
        : new ElementSource(file, lines, parser, given, settings);
  }
}
