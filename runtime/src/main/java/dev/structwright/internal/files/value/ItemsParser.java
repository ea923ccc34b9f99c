package dev.structwright.internal.files.value;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.files.ReadSettings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON array as a list, or a JSON object as a map. Repeated keys are refused later, by
 * decoding.
 */
final class ItemsParser extends NestedParser {
  private final @Nullable ValueParser key;
  private final ValueParser item;
  private final boolean containsNull;

  ItemsParser(SequenceType<?, ?> type, String column, ReadSettings settings) {
    super("a JSON array", column, settings);
    this.key = null;
    this.item = ValueParser.of(type.element().type(), column + "[]", settings);
    this.containsNull = type.element().columnNullable();
  }

  ItemsParser(MappingType<?, ?> type, String column, ReadSettings settings) {
    super("a JSON object", column, settings);
    // Keys cannot be null, so nullValues does not apply to them.
    ReadSettings forKeys = new ReadSettings(settings.options(), List.of(), settings.flags());
    this.key = ValueParser.of(type.key().type(), FieldPath.keys(column), forKeys);
    this.item = ValueParser.of(type.value().type(), column + "{}", settings);
    this.containsNull = type.value().columnNullable();
  }

  @Override
  Object token(JsonParser in) throws IOException {
    expect(in.currentToken() == (key == null ? JsonToken.START_ARRAY : JsonToken.START_OBJECT), in);
    List<@Nullable Object> keys = new ArrayList<>();
    List<@Nullable Object> items = new ArrayList<>();
    while (!in.nextToken().isStructEnd()) {
      if (key != null) {
        keys.add(checked(key.read(in.getText()), false, key));
        in.nextToken();
      }
      items.add(checked(item.read(in), containsNull, item));
    }
    ArrayData values = new GenericArrayData(items.toArray());
    return key == null
        ? values
        : new ArrayBasedMapData(new GenericArrayData(keys.toArray()), values);
  }

  private static @Nullable Object checked(
      @Nullable Object value, boolean nullable, ValueParser parser) {
    if (value == null && !nullable) {
      throw nullAt(parser.column);
    }
    return value;
  }
}
