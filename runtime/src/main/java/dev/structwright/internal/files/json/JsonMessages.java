package dev.structwright.internal.files.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.text.Utf8;
import dev.structwright.internal.files.value.CellIndex;
import dev.structwright.internal.files.value.JsonSyntax;
import dev.structwright.internal.files.value.ObjectParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** Reads JSON messages, such as Kafka's, one at a time. It is not thread-safe. */
public final class JsonMessages {
  /**
   * Parsing a message takes several times its size in memory. Jackson limits the depth, to 1,000.
   */
  private static final int MOST_BYTES = 1 << 24;

  private final RecordParser parser;
  private final ArrayWalk walk;
  private final Charset charset;

  /** Takes the charset that the messages are in. */
  public JsonMessages(Target target, Charset charset) {
    this.parser =
        new RecordParser(
            JsonSyntax.factory(target.settings()),
            new ObjectParser(new CellIndex(target)),
            "Mend the program that sent it.");
    this.walk = new ArrayWalk(target.settings().recordsAt(), "message");
    this.charset = charset;
  }

  /** Returns the rows of one message. A message that cannot be taken apart is one bad row. */
  public RowSource rows(byte @Nullable [] message, @Nullable Long offset) {
    byte[] bytes = message == null ? new byte[0] : message;
    try {
      if (message == null) {
        throw new BadRow(
            "The message is null. If null marks a deletion, filter such messages out first.");
      }
      bytes = utf8(message);
      return new Rows(
          bytes,
          walk.keys().isEmpty() ? List.of(new Span(0, bytes.length)) : elements(bytes),
          null,
          offset);
    } catch (BadRow fault) {
      return new Rows(bytes, List.of(new Span(0, bytes.length)), fault, offset);
    }
  }

  private byte[] utf8(byte[] message) {
    if (message.length > MOST_BYTES) {
      throw new BadRow(
          "The message has "
              + message.length
              + " bytes, and the limit is 16 MiB. Send its records in several messages.");
    }
    if (!charset.equals(StandardCharsets.UTF_8)) {
      try {
        return charset
            .newDecoder()
            .decode(ByteBuffer.wrap(message))
            .toString()
            .getBytes(StandardCharsets.UTF_8);
      } catch (CharacterCodingException e) {
        throw invalid("");
      }
    }
    int invalid = Utf8.firstInvalid(message, 0, message.length);
    // Jackson would take a zero among the first two bytes as a sign of UTF-16.
    if (invalid >= 0 || (message.length > 1 && (message[0] == 0 || message[1] == 0))) {
      throw invalid(invalid < 0 ? "" : parser.pathAt(message, 0, invalid));
    }
    return message;
  }

  private BadRow invalid(String column) {
    return new BadRow(
        column,
        null,
        "The message has bytes that are not valid "
            + charset.name()
            + " text. Send it as UTF-8, or name its charset, such as charset(\"windows-1252\").");
  }

  /** Finds the elements of the array that {@code recordsAt} names. */
  private List<Span> elements(byte[] bytes) {
    try (JsonParser in = parser.factory().createParser(bytes)) {
      in.nextToken();
      ArrayWalk.Cursor cursor = new TokenCursor(in);
      walk.enter(cursor);
      List<Span> elements = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        int start = (int) in.currentTokenLocation().getByteOffset();
        in.skipChildren().finishToken();
        elements.add(new Span(start, (int) in.currentLocation().getByteOffset()));
      }
      walk.leave(cursor);
      if (in.nextToken() != null) {
        throw parser.malformed("", "more follows the document");
      }
      return elements;
    } catch (IOException e) {
      throw parser.malformed("", JsonSyntax.problem(e));
    }
  }

  /** A cursor whose next value is the one at the parser's current token. */
  private record TokenCursor(JsonParser in) implements ArrayWalk.Cursor {
    @Override
    public boolean enterObject() {
      return in.isExpectedStartObjectToken();
    }

    @Override
    public boolean enterArray() {
      return in.isExpectedStartArrayToken();
    }

    @Override
    public @Nullable String nextKey() throws IOException {
      String key = in.nextFieldName();
      if (key != null) {
        in.nextToken();
      }
      return key;
    }

    @Override
    public void skipValue() throws IOException {
      in.skipChildren();
    }
  }

  private record Span(int from, int to) {}

  private final class Rows implements RowSource {
    private final byte[] bytes;
    private final List<Span> spans;
    private final @Nullable BadRow fault;
    private final @Nullable Long offset;
    private int current = -1;

    Rows(byte[] bytes, List<Span> spans, @Nullable BadRow fault, @Nullable Long offset) {
      this.bytes = bytes;
      this.spans = spans;
      this.fault = fault;
      this.offset = offset;
    }

    @Override
    public boolean advance() {
      return ++current < spans.size();
    }

    @Override
    public InternalRow row() {
      if (fault != null) {
        throw fault;
      }
      return parser.row(bytes, spans.get(current).from(), spans.get(current).to(), Map.of());
    }

    @Override
    public String text() {
      return Utf8.show(bytes, spans.get(current).from(), spans.get(current).to(), true);
    }

    @Override
    public @Nullable Long line() {
      return offset;
    }

    @Override
    public void close() {}
  }
}
