package dev.structwright.internal.catalyst;

import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Combines what two types of one structure say about nulls. */
final class Nullability {
  private Nullability() {}

  /** Returns {@code base}, nullable wherever either type is. */
  static DataType union(DataType base, DataType other) {
    if (base instanceof ArrayType a && other instanceof ArrayType b) {
      return new ArrayType(
          union(a.elementType(), b.elementType()), a.containsNull() || b.containsNull());
    }
    if (base instanceof MapType a && other instanceof MapType b) {
      return new MapType(
          union(a.keyType(), b.keyType()),
          union(a.valueType(), b.valueType()),
          a.valueContainsNull() || b.valueContainsNull());
    }
    if (base instanceof StructType a && other instanceof StructType b && a.length() == b.length()) {
      StructField[] fields = new StructField[a.length()];
      for (int i = 0; i < fields.length; i++) {
        StructField x = a.fields()[i];
        StructField y = b.fields()[i];
        fields[i] =
            new StructField(
                x.name(),
                union(x.dataType(), y.dataType()),
                x.nullable() || y.nullable(),
                x.metadata());
      }
      return new StructType(fields);
    }
    return base;
  }
}
