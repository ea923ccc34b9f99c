package dev.structwright.internal.files.infer;

import java.io.Serializable;
import java.util.LinkedHashMap;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * The fields seen in the rows, or in the objects of one place, in the order of their first sight.
 */
final class FieldsTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Field(String name, ValueTally values) implements Serializable {}

  private final LinkedHashMap<String, Field> fields = new LinkedHashMap<>();

  /**
   * Returns a field's values. Names that the reader takes for the same have the same {@code key}.
   */
  ValueTally field(String key, String name) {
    return fields.computeIfAbsent(key, absent -> new Field(name, new ValueTally())).values();
  }

  int size() {
    return fields.size();
  }

  void merge(FieldsTally other) {
    other.fields.forEach((key, field) -> field(key, field.name()).merge(field.values()));
  }

  /** Drops the field with this key if it has never had a value. */
  void dropIfUnused(String key) {
    fields.computeIfPresent(key, (same, field) -> field.values().isEmpty() ? null : field);
  }

  /** Returns the values of all fields as those of one place. */
  ValueTally together() {
    ValueTally all = new ValueTally();
    fields.values().forEach(field -> all.merge(field.values()));
    return all;
  }

  StructType type() {
    return new StructType(
        fields.values().stream()
            .map(
                field ->
                    new StructField(field.name(), field.values().type(), true, Metadata.empty()))
            .toArray(StructField[]::new));
  }
}
