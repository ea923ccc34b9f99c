package dev.structwright.internal.inspect;

import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;

/** A type in a few words, with the names that {@code printSchema} uses and no struct's fields. */
final class TypeLabel {
  private TypeLabel() {}

  static String of(DataType type) {
    if (type instanceof ArrayType array) {
      return "array<" + of(array.elementType(), array.containsNull()) + ">";
    }
    if (type instanceof MapType map) {
      return "map<" + of(map.keyType()) + ", " + of(map.valueType(), map.valueContainsNull()) + ">";
    }
    return type.typeName();
  }

  static String of(DataType type, boolean nullable) {
    return nullable ? of(type) : of(type) + " not null";
  }
}
