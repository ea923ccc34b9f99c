package dev.structwright.internal.inspect;

import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/** Writes a schema as JSON that has the shape of its data. */
public final class JsonOutline {
  private final boolean marks;
  private final StringBuilder json = new StringBuilder();

  private JsonOutline(boolean marks) {
    this.marks = marks;
  }

  public static String of(StructType schema, boolean marks) {
    JsonOutline outline = new JsonOutline(marks);
    outline.value(schema);
    return outline.json.toString();
  }

  private void value(DataType type) {
    int arrays = 0;
    DataType content = type;
    while (content instanceof ArrayType array) {
      content = array.elementType();
      arrays++;
    }
    String open = "[".repeat(arrays);
    String close = "]".repeat(arrays);
    if (content instanceof StructType struct) {
      json.append(open).append('{');
      for (int i = 0; i < struct.fields().length; i++) {
        member(i, struct.fields()[i].name(), struct.fields()[i].dataType());
      }
      json.append('}').append(close);
    } else if (content instanceof MapType map) {
      json.append(open).append('{');
      member(0, "key", map.keyType());
      member(1, "value", map.valueType());
      json.append('}').append(close);
    } else {
      json.append(Json.quote(open + content.typeName() + close));
    }
  }

  private void member(int position, String name, DataType type) {
    boolean marked =
        marks
            && (type instanceof StructType || type instanceof ArrayType || type instanceof MapType);
    json.append(position == 0 ? "" : ",")
        .append(Json.quote(marked ? name + " (" + type.typeName() + ")" : name))
        .append(':');
    value(type);
  }
}
