package dev.structwright.internal.core.rows;

import dev.structwright.ValueException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/** Opens what a row holds. Nothing makes a row agree with its schema, so each method checks. */
final class Held {
  private Held() {}

  /**
   * A map on its way to its reader. Two of its keys may have become equal, which the reader
   * refuses.
   */
  record Entries(List<Map.Entry<?, ?>> all) {}

  static <T> T as(Class<T> type, Object held, DataType column, String path) {
    if (!type.isInstance(held)) {
      throw misfit(held, column, path);
    }
    return type.cast(held);
  }

  static Row row(Object held, StructType column, String path) {
    Row row = as(Row.class, held, column, path);
    if (row.length() != column.length()) {
      throw new ValueException(
          path,
          "the row has %s values for the %s fields of %s. Give it one for each, or a schema of its own."
              .formatted(row.length(), column.length(), column.simpleString()));
    }
    return row;
  }

  static Collection<?> elements(Object held, DataType column, String path) {
    Collection<?> elements = SparkValues.elements(held);
    if (elements == null) {
      throw misfit(held, column, path);
    }
    return elements;
  }

  static Collection<? extends Map.Entry<?, ?>> entries(Object held, DataType column, String path) {
    Collection<? extends Map.Entry<?, ?>> entries =
        held instanceof Entries converted ? converted.all() : SparkValues.entries(held);
    if (entries == null) {
      throw misfit(held, column, path);
    }
    return entries;
  }

  static ValueException misfit(Object held, DataType column, String path) {
    return new ValueException(
        path,
        "the row holds a %s, which does not safely convert to %s. Convert it first, or change the record."
            .formatted(held.getClass().getTypeName(), column.simpleString()));
  }
}
