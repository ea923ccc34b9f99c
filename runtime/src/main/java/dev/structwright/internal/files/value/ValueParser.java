package dev.structwright.internal.files.value;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.structwright.ValueException;
import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.core.schema.ScalarEntry;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.Spelling;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.FloatType;
import org.jspecify.annotations.Nullable;

/** Parses the values of one column, and throws {@link BadRow}. It is not thread-safe. */
public abstract class ValueParser {
  final String column;
  private final List<String> nullValues;
  private final byte[][] nullBytes;

  ValueParser(String column, ReadSettings settings) {
    this.column = column;
    this.nullValues = settings.nullValues();
    this.nullBytes =
        nullValues.stream()
            .map(text -> text.getBytes(StandardCharsets.UTF_8))
            .toArray(byte[][]::new);
  }

  /** Chooses the parser for a type. */
  public static ValueParser of(ValueType<?> declared, String column, ReadSettings settings) {
    ValueType<?> type = declared.unwrapped();
    if (type instanceof RecordType<?> record) {
      return new ObjectParser(new CellIndex(record, column, settings));
    }
    if (type instanceof SequenceType<?, ?> sequence) {
      return new ItemsParser(sequence, column, settings);
    }
    if (type instanceof MappingType<?, ?> map) {
      return new ItemsParser(map, column, settings);
    }
    if (type instanceof EnumType<?> constants) {
      return new WordParsers.EnumParser(constants, column, settings);
    }
    ScalarEntry<?, ?> entry = ((ScalarType<?>) type).entry();
    DataType stored = entry.column();
    return switch (entry.form()) {
      case TEXT -> new WordParsers.StringParser(column, settings);
      case UUID -> new WordParsers.UuidParser(column, settings);
      case BOOLEAN -> new WordParsers.BooleanParser(column, settings);
      case BINARY -> new WordParsers.BinaryParser(column, settings);
      case WHOLE ->
          new NumberParsers.WholeParser(stored.defaultSize() * Byte.SIZE, column, settings);
      case FLOATING -> new NumberParsers.FloatParser(stored instanceof FloatType, column, settings);
      case DECIMAL -> new NumberParsers.DecimalParser((DecimalType) stored, column, settings);
      case DATE -> new DateParser(column, settings);
      case TIMESTAMP ->
          new TimestampParser(stored.equals(DataTypes.TimestampType), column, settings);
      case SPAN -> new SpanParser(stored, column, settings);
      case STANDARD -> new StandardParser<>(entry, text -> text, column, settings);
      case CODE ->
          new StandardParser<>(entry, text -> text.toUpperCase(Locale.ROOT), column, settings);
      case TIME_OF_DAY -> new StandardParser<>(entry, DateTimeParser::isoClock, column, settings);
      case LOCALE -> new StandardParser<>(entry, StandardParser::languageTag, column, settings);
    };
  }

  /** Parses a text, which is stripped and not empty unless the parser is {@link #verbatim}. */
  abstract Object parse(String text);

  /** The fast path for one or more bytes. It returns null to leave them to {@link #parse}. */
  @Nullable Object quick(byte[] bytes, int from, int to) {
    return null;
  }

  /** Tells whether spaces are part of a value. */
  boolean verbatim() {
    return false;
  }

  /** Reads the JSON value at the current token, which is neither null nor a string. */
  Object token(JsonParser in) throws IOException {
    if (in.currentToken().isStructStart()) {
      throw misfit(in, "a single value");
    }
    return parse(in.getText());
  }

  /** Parses bytes that are valid UTF-8. The result may point into them, so copy it to keep it. */
  public final @Nullable Object read(byte[] bytes, int from, int to) {
    for (byte[] marker : nullBytes) {
      if (Arrays.equals(bytes, from, to, marker, 0, marker.length)) {
        return null;
      }
    }
    Object value = from < to ? quick(bytes, from, to) : null;
    return value != null ? value : read(new String(bytes, from, to - from, StandardCharsets.UTF_8));
  }

  public final @Nullable Object read(String text) {
    String content = verbatim() ? text : Spelling.strip(text);
    if ((content.isEmpty() && !verbatim()) || nullValues.contains(content)) {
      return null;
    }
    try {
      return parse(content);
    } catch (ValueException e) {
      throw BadRow.of(e, content);
    }
  }

  /** Reads the JSON value at the current token, and stops on its last token. */
  public final @Nullable Object read(JsonParser in) throws IOException {
    JsonToken token = in.currentToken();
    if (token == JsonToken.VALUE_STRING) {
      String text = in.getText();
      return verbatim() || !isAscii(text)
          ? read(text)
          : read(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length());
    }
    boolean marked =
        nullBytes.length > 0 && token.isScalarValue() && nullValues.contains(in.getText());
    return token == JsonToken.VALUE_NULL || marked ? null : token(in);
  }

  private static boolean isAscii(String text) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
    }
    return bits < 0x80;
  }

  final BadRow bad(String text, String problem) {
    return new BadRow(column, text, BadRow.show(text) + " " + problem);
  }

  /** Returns the fault for a text that does not even resemble {@code expected}. */
  final BadRow not(String text, String expected) {
    // Suggest nullValues only if the text is unlikely to hold a value, which would be lost.
    boolean marker =
        text.length() <= 20 && (text.startsWith("#") || text.chars().noneMatch(Character::isDigit));
    return bad(
        text,
        "is not "
            + expected
            + (marker
                ? ". If it means no value, name it in nullValues(\"" + text + "\")"
                : ". Mend it, or read it as text with @Convert; nullValues(...) names texts that mean no value")
            + ". If it is from a totals or units row, remove that row.");
  }

  final BadRow misfit(JsonParser in, String expected) throws IOException {
    return bad(
        JsonSyntax.text(in),
        "is not " + expected + ". Mend the value, or change the component's type.");
  }

  static BadRow nullAt(String column) {
    return BadRow.of(Nullability.refusal(column), null);
  }
}
