package dev.structwright.internal.files.json;

import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.text.TextFile;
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
      return parser.row(file, rows.start(), rows.end(), rows.fault(), given);
    } catch (BadRow e) {
      rows.checkNoLongComment();
      throw e;
    }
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
