package dev.structwright.internal.classic.conform;

import dev.structwright.internal.classic.codegen.Contents;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.core.schema.BadValues;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Refuses a map in which substitutes have made two keys equal. */
record DistinctKeys(DataType key, String path) implements Operation.Check {
  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    Object repeated = arguments[0] instanceof MapData map ? Contents.repeatedKey(map, key) : null;
    if (repeated != null) {
      throw BadValues.sameKeys(path, repeated.toString());
    }
    return arguments[0];
  }

  @Override
  public String name() {
    return "distinct_keys";
  }
}
