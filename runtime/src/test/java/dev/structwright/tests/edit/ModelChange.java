package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.row;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;

/** What an edit does to one value of the {@link EditModel}: its new type, and each new value. */
record ModelChange(DataType type, UnaryOperator<Object> values) {
  static ModelChange none(DataType type) {
    return new ModelChange(type, value -> value);
  }

  /** Returns the change of a struct, whose values {@code change} edits in place. Null stays. */
  static ModelChange ofStruct(List<StructField> fields, Consumer<List<Object>> change) {
    return new ModelChange(
        DataTypes.createStructType(fields),
        old -> {
          if (!(old instanceof Row before)) {
            return null;
          }
          List<Object> all = EditModel.values(before);
          change.accept(all);
          return row(all.toArray());
        });
  }

  ModelChange inArray(boolean containsNull) {
    return new ModelChange(
        DataTypes.createArrayType(type, containsNull),
        list -> list == null ? null : ((List<?>) list).stream().map(values).toList());
  }

  ModelChange inMap(boolean containsNull, UnaryOperator<Object> keys) {
    return new ModelChange(
        DataTypes.createMapType(DataTypes.StringType, type, containsNull),
        old -> {
          if (!(old instanceof Map<?, ?> entries)) {
            return null;
          }
          Map<Object, Object> changed = new LinkedHashMap<>();
          entries.forEach((key, value) -> changed.put(keys.apply(key), values.apply(value)));
          return changed;
        });
  }

  /** Returns {@code field} with the new type. */
  StructField retype(StructField field, boolean nullable) {
    return new StructField(field.name(), type, nullable, field.metadata());
  }
}
