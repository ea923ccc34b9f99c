package dev.structwright.internal.classic.conform;

import dev.structwright.ValueException;
import dev.structwright.internal.classic.codegen.Operation;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.catalyst.util.TypeUtils;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Refuses a map in which substitutes have made two keys equal. */
record DistinctKeys(DataType key, String path) implements Operation.Check {
  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    if (arguments[0] instanceof MapData map) {
      Set<Object> seen = new TreeSet<>(TypeUtils.getInterpretedOrdering(key));
      ArrayData keys = map.keyArray();
      for (int i = 0; i < keys.numElements(); i++) {
        if (!seen.add(keys.get(i, key))) {
          throw new ValueException(
              path,
              "two keys both read as '"
                  + keys.get(i, key)
                  + "', so one entry would be lost. Add the constants that the enum lacks, or declare the keys as String.");
        }
      }
    }
    return arguments[0];
  }

  @Override
  public String name() {
    return "distinct_keys";
  }
}
