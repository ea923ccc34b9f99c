package dev.structwright.internal.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.structwright.internal.files.BadRow;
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

/**
 * Parses the bytes of one JSON object, which are valid UTF-8, as a record. It is not thread-safe.
 *
 * @param remedy what a message about malformed JSON ends with
 */
record RecordParser(JsonFactory factory, ObjectParser parser, String remedy) {
  /**
   * Returns the row, or throws {@link BadRow}. {@code given} has values for keys that the object
   * lacks.
   */
  InternalRow row(byte[] bytes, int from, int to, Map<Cell, @Nullable Object> given) {
    try (JsonParser in = factory.createParser(bytes, from, to - from)) {
      return read(in, given);
    } catch (IOException e) {
      throw malformed("", JsonSyntax.problem(e));
    }
  }

  /**
   * Returns the row in a range of the file's window, whose bytes are checked first.
   *
   * @param fault a syntax error next to the row, or null if there is none
   */
  InternalRow row(
      TextFile file, int from, int to, @Nullable String fault, Map<Cell, @Nullable Object> given) {
    byte[] bytes = file.window().bytes();
    int invalid = Utf8.firstInvalid(bytes, from, to);
    if (invalid >= 0) {
      throw invalidAt(invalid, file, from, to);
    }
    if (fault != null) {
      throw malformed("", fault);
    }
    return row(bytes, from, to, given);
  }

  private BadRow invalidAt(int index, TextFile file, int start, int end) {
    byte[] bytes = file.window().bytes();
    int from = index;
    int to = index;
    while (from > start && bytes[from - 1] != '"') {
      from--;
    }
    while (to < end && bytes[to] != '"') {
      to++;
    }
    String text = file.text(from, to);
    return new BadRow(pathAt(bytes, start, index), text, file.invalid(text));
  }

  private InternalRow read(JsonParser in, Map<Cell, @Nullable Object> given) {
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

  BadRow malformed(String column, String problem) {
    return new BadRow(column, null, "Malformed JSON: " + problem + ". " + remedy);
  }

  /** Returns the column that the byte at {@code index} is in, by parsing up to it. */
  String pathAt(byte[] bytes, int from, int index) {
    String path = "";
    try (JsonParser in = factory.createParser(bytes, from, index - from)) {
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
}
