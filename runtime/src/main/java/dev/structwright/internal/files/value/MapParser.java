package dev.structwright.internal.files.value;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.files.ReadSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.jspecify.annotations.Nullable;

/** Reads a JSON object as a map. Repeated keys are refused later, by decoding. */
final class MapParser extends NestedParser {
  private final ValueParser key;
  private final ValueParser value;
  private final boolean containsNull;

  MapParser(MappingType<?, ?> type, String column, ReadSettings settings) {
    super("a JSON object", column, settings);
    // Keys cannot be null, so nullValues does not apply to them.
    ReadSettings forKeys = new ReadSettings(settings.options(), List.of(), settings.flags());
    this.key = ValueParser.of(type.key().type(), FieldPath.keys(column), forKeys);
    this.value = ValueParser.of(type.value().type(), column + "{}", settings);
    this.containsNull = type.value().columnNullable();
  }

  @Override
  Object token(JsonParser in) throws IOException {
    expect(in.currentToken() == JsonToken.START_OBJECT, in);
    List<Object> keys = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
      Object each = key.read(name);
      in.nextToken();
      Object content = value.read(in);
      if (each == null || (content == null && !containsNull)) {
        throw nullAt(each == null ? key.column : value.column);
      }
      keys.add(each);
      values.add(content);
    }
    return new ArrayBasedMapData(
        new GenericArrayData(keys.toArray()), new GenericArrayData(values.toArray()));
  }
}
