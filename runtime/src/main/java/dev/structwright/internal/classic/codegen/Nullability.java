package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.core.path.Names;
import java.util.List;
import java.util.function.BinaryOperator;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Combines what two types of one structure say about nulls. */
public final class Nullability {
  private Nullability() {}

  /** Returns {@code base}, nullable wherever either type is. Fields match by position. */
  static DataType union(DataType base, DataType other) {
    return combine(base, other, true, new Names(true));
  }

  /** Returns {@code base}, non-null wherever the part of that name in either type is. */
  public static DataType tightened(DataType base, DataType other, Names names) {
    return combine(base, other, false, names);
  }

  private static DataType combine(DataType base, DataType other, boolean loose, Names names) {
    BinaryOperator<Boolean> nullable = (a, b) -> loose ? a || b : a && b;
    if (base instanceof ArrayType a && other instanceof ArrayType b) {
      return new ArrayType(
          combine(a.elementType(), b.elementType(), loose, names),
          nullable.apply(a.containsNull(), b.containsNull()));
    }
    if (base instanceof MapType a && other instanceof MapType b) {
      return new MapType(
          combine(a.keyType(), b.keyType(), loose, names),
          combine(a.valueType(), b.valueType(), loose, names),
          nullable.apply(a.valueContainsNull(), b.valueContainsNull()));
    }
    if (base instanceof StructType a && other instanceof StructType b) {
      List<String> otherNames = List.of(b.fieldNames());
      StructField[] fields = new StructField[a.length()];
      for (int i = 0; i < fields.length; i++) {
        StructField x = a.fields()[i];
        int match =
            i < b.length() && (loose || otherNames.get(i).equals(x.name()))
                ? i
                : names.find(otherNames, x.name(), "");
        StructField y = match < 0 ? x : b.fields()[match];
        fields[i] =
            new StructField(
                x.name(),
                combine(x.dataType(), y.dataType(), loose, names),
                nullable.apply(x.nullable(), y.nullable()),
                x.metadata());
      }
      return new StructType(fields);
    }
    return base;
  }
}
