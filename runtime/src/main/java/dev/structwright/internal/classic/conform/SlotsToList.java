package dev.structwright.internal.classic.conform;

import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.core.schema.BadValues;
import java.util.Arrays;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.jspecify.annotations.Nullable;

/** Makes a list of its slots, without the trailing empty ones. */
record SlotsToList(boolean containsNull, String path) implements Operation.Collector {
  @Override
  public int argumentAt(Object position) {
    return position instanceof Integer index ? index : -1;
  }

  @Override
  public Object apply(@Nullable Object[] slots) {
    int size = slots.length;
    while (size > 0 && slots[size - 1] == null) {
      size--;
    }
    for (int i = 0; i < size && !containsNull; i++) {
      if (slots[i] == null) {
        throw BadValues.gapInSlots(path, String.valueOf(i));
      }
    }
    return new GenericArrayData(size == slots.length ? slots : Arrays.copyOf(slots, size));
  }

  @Override
  public String name() {
    return "slots_to_list";
  }
}
