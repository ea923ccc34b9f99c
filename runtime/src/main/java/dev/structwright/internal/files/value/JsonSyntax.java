package dev.structwright.internal.files.value;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.structwright.internal.files.ReadSettings;
import java.io.IOException;
import java.io.StringWriter;

/**
 * Sets up the Jackson that Spark ships from the reader's options. By default it accepts comments,
 * trailing commas and NaN, and is otherwise strict.
 */
public final class JsonSyntax {
  private static final JsonFactory WRITER = new JsonFactory();

  private JsonSyntax() {}

  public static JsonFactory factory(ReadSettings settings) {
    return new JsonFactoryBuilder()
        .streamReadConstraints(
            StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
        .configure(
            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, settings.is("allowNonNumericNumbers", true))
        .configure(JsonReadFeature.ALLOW_JAVA_COMMENTS, settings.is("allowComments", true))
        .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
        .configure(JsonReadFeature.ALLOW_SINGLE_QUOTES, settings.is("allowSingleQuotes", false))
        .configure(
            JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
            settings.is("allowUnquotedFieldNames", false))
        .configure(
            JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS,
            settings.is("allowNumericLeadingZeros", false))
        .configure(
            JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
            settings.is("allowUnquotedControlChars", false))
        .configure(
            JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER,
            settings.is("allowBackslashEscapingAnyCharacter", false))
        .build();
  }

  /** Returns the value at the current token as text, and moves to its end. */
  public static String text(JsonParser in) throws IOException {
    if (!in.currentToken().isStructStart()) {
      return in.getText();
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator out = WRITER.createGenerator(text)) {
      int depth = 0;
      do {
        JsonToken token = in.currentToken();
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (token.isNumeric()) {
          // Jackson would copy a number by way of a double, and lose digits.
          out.writeNumber(in.getText());
        } else {
          out.copyCurrentEvent(in);
        }
      } while (depth > 0 && in.nextToken() != null);
    }
    return text.toString();
  }

  /** Returns Jackson's message without its advice on Jackson features, which users cannot set. */
  public static String problem(IOException e) {
    String message =
        e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
    return String.valueOf(message)
        .replaceFirst("(?s)( \\((start marker|for \\w+ starting|not recognized)|: enable `).*", "");
  }
}
