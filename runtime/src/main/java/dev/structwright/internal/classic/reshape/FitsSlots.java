package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.core.schema.SlotLimits;
import java.util.HashSet;
import java.util.Set;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.jspecify.annotations.Nullable;

/** Passes a list or a map through if its flat columns can hold it. */
record FitsSlots(SlotLimits limits) implements Operation.Check {
  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    if (arguments[0] instanceof ArrayData list) {
      checkSize(list.numElements());
    } else if (arguments[0] instanceof MapData map) {
      checkKeys(map.keyArray());
    }
    return arguments[0];
  }

  private void checkSize(int size) {
    if (size > limits.slots().size()) {
      throw limits.tooLong(String.valueOf(size));
    }
    if (limits.full() && size < limits.slots().size()) {
      throw limits.tooShort(String.valueOf(size));
    }
  }

  private void checkKeys(ArrayData keys) {
    Set<String> slots = limits.slots();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < keys.numElements(); i++) {
      String key = keys.getUTF8String(i).toString();
      if (!slots.contains(key)) {
        throw limits.unknownKey(key);
      }
      if (!seen.add(key)) {
        throw limits.repeatedKey(key);
      }
    }
    if (limits.full() && seen.size() < slots.size()) {
      throw limits.missingKey(
          slots.stream().filter(key -> !seen.contains(key)).findFirst().orElseThrow());
    }
  }

  @Override
  public String name() {
    return "fits_slots";
  }

  /** Leaves the slots out, because Spark hashes this for each of their columns. */
  @Override
  public int hashCode() {
    return limits.path().hashCode();
  }
}
