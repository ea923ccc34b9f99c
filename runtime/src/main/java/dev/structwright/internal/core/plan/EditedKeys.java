package dev.structwright.internal.core.plan;

import dev.structwright.SchemaException;
import dev.structwright.ValueException;
import org.apache.spark.sql.types.CalendarIntervalType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;

/** What must hold for a map's keys after an edit of them, and the words for each refusal. */
public final class EditedKeys {
  private EditedKeys() {}

  /** Refuses a type whose values Spark cannot compare. */
  public static void checkType(DataType keys, String path) {
    if (keys.existsRecursively(
        part ->
            part instanceof MapType
                || part instanceof CalendarIntervalType
                || part.typeName().equals("variant"))) {
      throw new SchemaException(
          path,
          "The edit would make %s a %s, which cannot be the key of a map. Give it a type that Spark can compare, such as string."
              .formatted(path, keys.simpleString()));
    }
  }

  public static ValueException nullKey(String path) {
    return new ValueException(
        path,
        "the edit has made a key null, which a map cannot hold. Give it a value, or remove the entry first with functions.map_filter.");
  }

  /** Returns the refusal of two keys that have both become {@code key}. */
  public static ValueException collision(String path, String key) {
    return new ValueException(
        path,
        "the edit has made two keys '%s', so one entry would be lost. Keep them distinct, or remove one first with functions.map_filter."
            .formatted(key));
  }
}
