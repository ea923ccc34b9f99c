package dev.structwright.internal.files.value;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.structwright.internal.files.ReadSettings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a record, a list or a map. Inside a text, such as a CSV field, it is written as JSON. */
abstract class NestedParser extends ValueParser {
  private final ReadSettings settings;
  private final String expected;
  private @Nullable JsonFactory factory;

  NestedParser(String expected, String column, ReadSettings settings) {
    super(column, settings);
    this.settings = settings;
    this.expected = expected;
  }

  @Override
  final Object parse(String text) {
    if (factory == null) {
      factory = JsonSyntax.factory(settings);
    }
    String problem = "";
    try (JsonParser in = factory.createParser(text)) {
      if (in.nextToken() != null && in.currentToken().isStructStart()) {
        Object value = token(in);
        if (in.nextToken() == null) {
          return value;
        }
      }
    } catch (IOException e) {
      problem = " (" + JsonSyntax.problem(e) + ")";
    }
    throw bad(
        text,
        "is not %s%s. Write it as JSON, spread it over columns with @Flatten, or name it in nullValues(...)."
            .formatted(expected, problem));
  }

  final void expect(boolean found, JsonParser in) throws IOException {
    if (!found) {
      throw misfit(in, expected);
    }
  }
}
