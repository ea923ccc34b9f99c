package dev.structwright.reshape;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.reshape.NamedValue;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/** Opens one array, map or struct where it stands. */
final class Unnester {
  private Unnester() {}

  static Dataset<Row> explode(Dataset<?> rows, String path, boolean outer) {
    Place place = Place.of(rows, path);
    NamedValue field = place.field();
    if (!isCollection(field)) {
      throw refusal(
          "explode",
          field,
          field.type() instanceof StructType
              ? "Use unnest or flatten for a struct."
              : "Name an array or a map.");
    }
    Exploder exploder = new Exploder(rows, outer);
    List<NamedValue> items = exploder.explode(field);
    return place.replace(exploder.rows(), items);
  }

  static Dataset<Row> unnest(Dataset<?> rows, String path, boolean outer) {
    Place place = Place.of(rows, path);
    NamedValue field = place.field();
    if (field.type() instanceof StructType) {
      return place.replace(rows, place.own().fields());
    }
    if (!isCollection(field)) {
      throw refusal("unnest", field, "Name a struct, an array or a map.");
    }
    Exploder exploder = new Exploder(rows, outer);
    List<NamedValue> items = new ArrayList<>(exploder.explode(field));
    int last = items.size() - 1;
    if (items.get(last).type() instanceof StructType) {
      items.addAll(items.remove(last).fields());
    }
    return place.replace(exploder.rows(), items);
  }

  private static boolean isCollection(NamedValue field) {
    return field.type() instanceof ArrayType || field.type() instanceof MapType;
  }

  private static SchemaException refusal(String verb, NamedValue field, String remedy) {
    return new SchemaException(
        field.source(),
        "Cannot "
            + verb
            + " "
            + field.source()
            + ": it is "
            + field.type().simpleString()
            + ". "
            + remedy);
  }
}
