package dev.structwright.internal.core.schema;

import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.FieldPath;
import java.util.Locale;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** The sizes beyond which a schema is refused. The processor counts in the same way. */
public final class Limits {
  /** The structs, arrays and maps on the way to a value, the row itself among them. */
  public static final int MOST_LEVELS = 100;

  public static final int MOST_COLUMNS = 20_000;

  private Limits() {}

  /** Refuses a schema that nests too deeply. After that, recursion over it is safe. */
  public static void checkLevels(StructType schema) {
    for (StructField column : schema.fields()) {
      checkLevels(column.name(), column.dataType());
    }
  }

  /** Refuses a column that nests too deeply. */
  public static void checkLevels(String column, DataType type) {
    if (exceeds(type, MOST_LEVELS - 1)) {
      throw tooDeep(column);
    }
  }

  public static SchemaException tooDeep(String column) {
    String path = FieldPath.quote(column);
    return new SchemaException(
        path,
        path
            + " nests deeper than the limit of "
            + MOST_LEVELS
            + " levels. Drop it, or select the part that you need first.");
  }

  /** Refuses the column at {@code path}, if it brings the count beyond the limit. */
  public static void checkColumns(int count, String path) {
    if (count > MOST_COLUMNS) {
      throw new SchemaException(
          path,
          String.format(
              Locale.ROOT,
              "With %s there are more than %,d columns, which is the limit. Select fewer fields first.",
              path,
              MOST_COLUMNS));
    }
  }

  private static boolean exceeds(DataType type, int levels) {
    if (type instanceof StructType struct) {
      for (StructField field : struct.fields()) {
        if (levels == 0 || exceeds(field.dataType(), levels - 1)) {
          return true;
        }
      }
      return levels == 0;
    }
    if (type instanceof ArrayType array) {
      return levels == 0 || exceeds(array.elementType(), levels - 1);
    }
    return type instanceof MapType map
        && (levels == 0
            || exceeds(map.keyType(), levels - 1)
            || exceeds(map.valueType(), levels - 1));
  }
}
