package dev.structwright.internal.files;

import dev.structwright.StructwrightException;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.core.path.FieldPath;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Shows Catalyst's values in messages. */
public final class ValueText {
  private ValueText() {}

  public static String text(Object value, DataType type) {
    return String.valueOf(
        Expressions.cast(new BoundReference(0, type, true), DataTypes.StringType)
            .eval(new GenericInternalRow(new Object[] {value})));
  }

  /** Returns the value in {@code row} that decoding refused, if it can be told. */
  public static @Nullable String refused(
      InternalRow row, StructType schema, StructwrightException refusal) {
    if (refusal.path().isEmpty()) {
      return null;
    }
    Set<String> found = new LinkedHashSet<>();
    collect(row, schema, "", refusal.path(), found);
    // A path through a list names all its elements, of which the message quotes one.
    return found.stream()
        .filter(
            text ->
                found.size() == 1
                    || String.valueOf(refusal.getMessage()).contains("'" + text + "'"))
        .findFirst()
        .orElse(null);
  }

  private static void collect(
      @Nullable Object value, DataType type, String path, String wanted, Set<String> found) {
    if (value == null) {
      return;
    }
    if (path.equals(wanted)) {
      found.add(text(value, type));
    } else if (value instanceof InternalRow row && type instanceof StructType struct) {
      for (int i = 0; i < struct.length(); i++) {
        StructField field = struct.fields()[i];
        collect(
            row.isNullAt(i) ? null : row.get(i, field.dataType()),
            field.dataType(),
            FieldPath.child(path, field.name()),
            wanted,
            found);
      }
    } else if (value instanceof ArrayData array && type instanceof ArrayType list) {
      collectAll(array, list.elementType(), path + "[]", wanted, found);
    } else if (value instanceof MapData entries && type instanceof MapType map) {
      collectAll(entries.keyArray(), map.keyType(), Conformer.keyPath(path), wanted, found);
      collectAll(entries.valueArray(), map.valueType(), path + "{}", wanted, found);
    }
  }

  private static void collectAll(
      ArrayData array, DataType type, String path, String wanted, Set<String> found) {
    for (int i = 0; i < array.numElements(); i++) {
      collect(array.isNullAt(i) ? null : array.get(i, type), type, path, wanted, found);
    }
  }
}
