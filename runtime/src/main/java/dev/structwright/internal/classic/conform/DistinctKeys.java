package dev.structwright.internal.classic.conform;

import dev.structwright.ValueException;
import dev.structwright.internal.classic.codegen.Contents;
import dev.structwright.internal.classic.codegen.Operation;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Refuses a map in which substitutes have made two keys equal. */
record DistinctKeys(DataType key, String path) implements Operation.Check {
  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    Object repeated = arguments[0] instanceof MapData map ? Contents.repeatedKey(map, key) : null;
    if (repeated != null) {
      throw new ValueException(
          path,
          "two keys both read as '"
              + repeated
              + "', so one entry would be lost. Add the constants that the enum lacks, or declare the keys as String.");
    }
    return arguments[0];
  }

  @Override
  public String name() {
    return "distinct_keys";
  }
}
