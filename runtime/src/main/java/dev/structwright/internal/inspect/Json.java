package dev.structwright.internal.inspect;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.lang.reflect.Array;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;

/** Writes text and metadata as JSON. Unlike Spark, it sorts the keys, so the output is stable. */
final class Json {
  private Json() {}

  static String quote(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  /** Returns the entries of {@code metadata}, sorted by key. */
  static SortedMap<String, @Nullable Object> entries(Metadata metadata) {
    SortedMap<String, @Nullable Object> entries = new TreeMap<>();
    metadata.map().foreach(entry -> entries.put(entry._1(), entry._2()));
    return entries;
  }

  static String object(Map<String, @Nullable Object> entries) {
    StringJoiner json = new StringJoiner(",", "{", "}");
    entries.forEach((key, value) -> json.add(quote(key) + ":" + of(value)));
    return json.toString();
  }

  /** Returns {@link Metadata}, a text, a number, a boolean, null or an array of those. */
  static String of(@Nullable Object value) {
    if (value instanceof String text) {
      return quote(text);
    }
    if (value instanceof Metadata metadata) {
      return object(entries(metadata));
    }
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> of(Array.get(value, i)))
          .collect(Collectors.joining(",", "[", "]"));
    }
    return String.valueOf(value);
  }
}
