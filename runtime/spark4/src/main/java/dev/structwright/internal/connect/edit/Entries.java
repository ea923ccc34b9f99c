package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Constants;
import dev.structwright.internal.connect.column.Nodes;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.path.Segment;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.MapType;

/** Adds and removes one entry of a map. */
final class Entries {
  private Entries() {}

  /**
   * Returns {@code map}, which must be safe to repeat, with the key added last if it lacks it. The
   * new entry has any value.
   */
  static Value with(Value map, Segment.Key step, String path) {
    MapType type = (MapType) map.type();
    Column key = Constants.key(step, type.keyType(), path);
    Column entry =
        Nodes.relabelled(
            functions.map(key, Constants.any(type.valueType(), type.valueContainsNull())), type);
    Column old = map.column();
    return map.from(
        functions
            .when(functions.map_contains_key(old, key), old)
            .otherwise(functions.map_concat(old, entry)));
  }

  static Value without(Value map, Segment.Key step, String path) {
    Column key = Constants.key(step, ((MapType) map.type()).keyType(), path);
    return map.from(functions.map_filter(map.column(), (each, value) -> each.notEqual(key)));
  }
}
