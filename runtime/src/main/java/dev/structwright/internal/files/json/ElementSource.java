package dev.structwright.internal.files.json;

import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.value.Cell;
import java.io.IOException;
import java.util.Map;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one segment of a JSON file under {@code recordsAt}: the elements of each document's
 * array. A fault of a document is one more row, which is bad.
 */
final class ElementSource implements RowSource {
  private final TextFile file;
  private final DocumentCursor cursor;
  private final ArrayWalk walk;
  private final RecordParser parser;
  private final Map<Cell, @Nullable Object> given;
  private boolean inArray;
  private @Nullable BadRow fault;

  ElementSource(
      TextFile file,
      boolean lines,
      RecordParser parser,
      Map<Cell, @Nullable Object> given,
      ReadSettings settings) {
    this.file = file;
    this.cursor = new DocumentCursor(file, lines, parser, settings);
    this.walk = new ArrayWalk(settings.recordsAt(), "document");
    this.parser = parser;
    this.given = given;
  }

  @Override
  public boolean advance() throws IOException {
    fault = null;
    try {
      return nextElement();
    } catch (BadRow e) {
      fault = e;
      inArray = false;
      cursor.skipRest();
      return true;
    }
  }

  private boolean nextElement() throws IOException {
    while (inArray || cursor.nextDocument()) {
      if (!inArray) {
        walk.enter(cursor);
      }
      inArray = cursor.nextElement();
      if (inArray) {
        return true;
      }
      walk.leave(cursor);
    }
    return false;
  }

  @Override
  public InternalRow row() {
    if (fault != null) {
      throw fault;
    }
    return parser.row(file, cursor.start(), cursor.end(), cursor.commaFault(), given);
  }

  @Override
  public String text() {
    return cursor.text();
  }

  @Override
  public @Nullable Long line() throws IOException {
    return cursor.line();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
