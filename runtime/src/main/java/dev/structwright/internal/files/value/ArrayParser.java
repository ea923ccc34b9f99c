package dev.structwright.internal.files.value;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.files.ReadSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.jspecify.annotations.Nullable;

/** Reads a JSON array. */
final class ArrayParser extends NestedParser {
  private final ValueParser element;
  private final boolean containsNull;

  ArrayParser(SequenceType<?, ?> type, String column, ReadSettings settings) {
    super("a JSON array", column, settings);
    this.element = ValueParser.of(type.element().type(), column + "[]", settings);
    this.containsNull = type.element().columnNullable();
  }

  @Override
  Object token(JsonParser in) throws IOException {
    expect(in.currentToken() == JsonToken.START_ARRAY, in);
    List<@Nullable Object> values = new ArrayList<>();
    while (in.nextToken() != JsonToken.END_ARRAY) {
      Object value = element.read(in);
      if (value == null && !containsNull) {
        throw nullAt(element.column);
      }
      values.add(value);
    }
    return new GenericArrayData(values.toArray());
  }
}
