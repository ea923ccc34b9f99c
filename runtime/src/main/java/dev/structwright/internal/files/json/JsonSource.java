package dev.structwright.internal.files.json;

import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.text.Utf8;
import dev.structwright.internal.files.value.Cell;
import java.io.IOException;
import java.util.Map;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** The rows of one segment of a JSON file. */
record JsonSource(
    TextFile file, JsonSplitter rows, RecordParser parser, Map<Cell, @Nullable Object> given)
    implements RowSource {
  @Override
  public boolean advance() throws IOException {
    return rows.next();
  }

  @Override
  public InternalRow row() throws IOException {
    try {
      return parse();
    } catch (BadRow e) {
      rows.checkNoLongComment();
      throw e;
    }
  }

  private InternalRow parse() {
    byte[] bytes = file.window().bytes();
    int invalid = Utf8.firstInvalid(bytes, rows.start(), rows.end());
    if (invalid >= 0) {
      throw invalidAt(invalid);
    }
    String fault = rows.fault();
    if (fault != null) {
      throw parser.malformed("", fault);
    }
    return parser.row(bytes, rows.start(), rows.end(), given);
  }

  private BadRow invalidAt(int index) {
    byte[] bytes = file.window().bytes();
    int from = index;
    int to = index;
    while (from > rows.start() && bytes[from - 1] != '"') {
      from--;
    }
    while (to < rows.end() && bytes[to] != '"') {
      to++;
    }
    String text = file.text(from, to);
    return new BadRow(parser.pathAt(bytes, rows.start(), index), text, file.invalid(text));
  }

  @Override
  public String text() {
    return file.text(rows.start(), rows.end());
  }

  @Override
  public @Nullable Long line() throws IOException {
    return file.line(rows.start());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
