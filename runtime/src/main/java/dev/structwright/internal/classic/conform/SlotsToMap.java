package dev.structwright.internal.classic.conform;

import dev.structwright.internal.classic.codegen.Operation;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Makes a map of its slots, without the empty ones. */
record SlotsToMap(List<UTF8String> keys, String name) implements Operation.Collector {
  SlotsToMap(List<String> keys) {
    this(keys.stream().map(UTF8String::fromString).toList(), "slots_to_map");
  }

  @Override
  public Object apply(@Nullable Object[] slots) {
    Object[] present = new Object[slots.length];
    Object[] values = new Object[slots.length];
    int size = 0;
    for (int i = 0; i < slots.length; i++) {
      Object value = slots[i];
      if (value != null) {
        present[size] = keys.get(i);
        values[size++] = value;
      }
    }
    return new ArrayBasedMapData(
        new GenericArrayData(Arrays.copyOf(present, size)),
        new GenericArrayData(Arrays.copyOf(values, size)));
  }

  @Override
  public int argumentAt(Object position) {
    return position instanceof UTF8String key ? keys.indexOf(key) : -1;
  }
}
