package dev.structwright.internal.inspect;

import dev.structwright.annotations.Meta;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;

/** Writes a field's metadata as {@link Meta} annotations. */
final class MetaAnnotations {
  /** More entries go into one JSON annotation, to keep the record within the processor's limit. */
  private static final int MOST_SINGLE_ENTRIES = 8;

  private MetaAnnotations() {}

  static List<String> of(Metadata metadata, String path, JavaFile file) {
    SortedMap<String, @Nullable Object> entries = Json.entries(metadata);
    if (entries.isEmpty()) {
      return List.of();
    }
    if (!survivesJson(metadata)) {
      file.problem(
          path,
          "has metadata that @Meta cannot hold: a number that is not finite, a null in an array, or an empty array of anything but longs. Remove that entry.");
    }
    String start = "@" + file.use(Meta.class) + "(";
    List<String> annotations = new ArrayList<>();
    SortedMap<String, @Nullable Object> rest = new TreeMap<>();
    entries.forEach(
        (key, value) -> {
          String member =
              entries.size() > MOST_SINGLE_ENTRIES ? null : member(key, value, path, file);
          if (member == null) {
            rest.put(key, value);
          } else {
            annotations.add(start + "key = " + file.literal(key, path) + ", " + member + ")");
          }
        });
    if (!rest.isEmpty()) {
      annotations.add(start + "json = " + file.literal(Json.object(rest), path) + ")");
    }
    return annotations;
  }

  /** Returns the annotation's member for the value, or null if only JSON can say it. */
  private static @Nullable String member(
      String key, @Nullable Object value, String path, JavaFile file) {
    if (key.isEmpty()) {
      return null;
    }
    if (value instanceof String text) {
      return "value = " + file.literal(text, path);
    }
    if (key.equals("comment")) {
      return null;
    }
    if (value instanceof Long) {
      return "longValue = " + value + "L";
    }
    if (value instanceof Double) {
      return "doubleValue = " + value;
    }
    return value instanceof Boolean ? "booleanValue = " + value : null;
  }

  private static boolean survivesJson(Metadata metadata) {
    try {
      return Metadata.fromJson(Json.of(metadata)).equals(metadata);
    } catch (Exception e) { // Scala lets the parser's checked exception through.
      return false;
    }
  }
}
