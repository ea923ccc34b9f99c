package dev.structwright.internal.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.text.ByteWindow;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.internal.files.value.JsonSyntax;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * The rows of one segment of a JSON file as tokens, for a caller that has no record yet. It judges
 * no row, and passes over what is not an object.
 */
public final class JsonObjects {
  /** A CSV header or its title may start with a name in brackets, such as {@code [id]}. */
  private static final Pattern NAME_IN_BRACKETS =
      Pattern.compile("[\\[{](?!null|true|false)\\p{L}[^:{\\]}]*[\\]}]");

  private static final int LONGEST_NAME = 200;

  /** Takes one row. */
  public interface Visitor {
    /** Reads the object that starts at the parser's current token. */
    void visit(JsonParser in) throws IOException;
  }

  private JsonObjects() {}

  /** Tells whether the file starts as JSON does. */
  public static boolean areIn(TextFile file, ReadSettings settings) throws IOException {
    ByteWindow window = file.window();
    int first = new BracketScanner(window, settings).skipSpace(0, Integer.MAX_VALUE);
    if (window.peek(first) != '{' && window.peek(first) != '[') {
      return false;
    }
    window.peek(first + LONGEST_NAME);
    String start = file.text(first, Math.min(first + LONGEST_NAME, window.limit()));
    return !NAME_IN_BRACKETS.matcher(start).lookingAt();
  }

  public static void visit(TextFile file, ReadSettings settings, Visitor visitor)
      throws IOException {
    JsonFactory factory = JsonSyntax.factory(settings);
    JsonSplitter rows = new JsonSplitter(file, JsonLayout.narrow(file, settings), settings);
    while (rows.next()) {
      try (JsonParser in =
          factory.createParser(file.window().bytes(), rows.start(), rows.end() - rows.start())) {
        if (in.nextToken() == JsonToken.START_OBJECT) {
          visitor.visit(in);
        }
      } catch (IOException malformed) {
        // The row is in memory, so this is a fault of syntax, which reading it will report.
      }
    }
  }
}
