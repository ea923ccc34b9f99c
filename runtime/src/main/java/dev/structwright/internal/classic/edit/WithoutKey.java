package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Contents;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.Selector;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.jspecify.annotations.Nullable;

/** Removes one entry of a map. */
record WithoutKey(Selector key, MapType type) implements Operation {
  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    int at = arguments[0] == null ? -1 : new Contents(key, type).position(arguments[0]);
    if (at < 0 || !(arguments[0] instanceof MapData map)) {
      return arguments[0];
    }
    return new ArrayBasedMapData(
        without(map.keyArray(), type.keyType(), at),
        without(map.valueArray(), type.valueType(), at));
  }

  private static ArrayData without(ArrayData items, DataType type, int at) {
    return new GenericArrayData(
        ArrayUtils.remove(Contents.copy(items, type, items.numElements()), at));
  }

  @Override
  public String name() {
    return "without_key";
  }
}
