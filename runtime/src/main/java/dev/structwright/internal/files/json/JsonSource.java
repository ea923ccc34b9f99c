package dev.structwright.internal.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.text.Utf8;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.JsonSyntax;
import dev.structwright.internal.files.value.ObjectParser;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** The rows of one segment of a JSON file. */
record JsonSource(
    TextFile file,
    JsonSplitter rows,
    JsonFactory factory,
    ObjectParser parser,
    Map<Cell, @Nullable Object> given)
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
      throw malformed("", fault);
    }
    try (JsonParser in = factory.createParser(bytes, rows.start(), rows.end() - rows.start())) {
      return read(in);
    } catch (IOException e) {
      throw malformed("", JsonSyntax.problem(e));
    }
  }

  private InternalRow read(JsonParser in) {
    try {
      if (in.nextToken() != JsonToken.START_OBJECT) {
        throw new BadRow("The row is not a JSON object. Write each record as one.");
      }
      InternalRow row = parser.row(in, given);
      if (in.nextToken() != null) {
        throw malformed("", "more follows the object on its line");
      }
      return row;
    } catch (IOException e) {
      throw malformed(path(in.getParsingContext()), JsonSyntax.problem(e));
    }
  }

  private BadRow malformed(String column, String problem) {
    return new BadRow(
        column,
        null,
        "Malformed JSON: "
            + problem
            + ". Mend it. If only some objects span lines, use option(\"multiLine\", true).");
  }

  /** Returns the fault for an invalid byte, and parses up to it to learn which column it is in. */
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
    return new BadRow(pathAt(bytes, index), text, file.invalid(text));
  }

  private String pathAt(byte[] bytes, int index) {
    String path = "";
    try (JsonParser in = factory.createParser(bytes, rows.start(), index - rows.start())) {
      while (in.nextToken() != null) {
        path = path(in.getParsingContext());
      }
      return path;
    } catch (IOException cutShort) {
      return path;
    }
  }

  private static String path(JsonStreamContext innermost) {
    Deque<String> names = new ArrayDeque<>();
    for (JsonStreamContext context = innermost; context != null; context = context.getParent()) {
      if (context.getCurrentName() != null) {
        names.addFirst(context.getCurrentName());
      }
    }
    return String.join(".", names);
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
