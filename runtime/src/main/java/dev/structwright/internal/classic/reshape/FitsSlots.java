package dev.structwright.internal.classic.reshape;

import dev.structwright.ValueException;
import dev.structwright.internal.classic.codegen.Operation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.jspecify.annotations.Nullable;

/**
 * Passes a list or a map through if its flat columns can hold it.
 *
 * @param slots the indexes or keys that have columns
 * @param full whether those columns are non-null, so that every slot must be filled
 */
record FitsSlots(Set<String> slots, boolean full, String path) implements Operation.Check {
  private static final String MAKE_NULLABLE =
      ", and its flat columns are non-null. Fill it, or make it or its contents @Nullable.";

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
    if (size > slots.size()) {
      throw new ValueException(
          path,
          "the list has %s elements, but @Flatten has times = %s. Raise times."
              .formatted(size, slots.size()));
    }
    if (full && size < slots.size()) {
      throw new ValueException(
          path, "the list has " + size + " of its " + slots.size() + " elements" + MAKE_NULLABLE);
    }
  }

  private void checkKeys(ArrayData keys) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < keys.numElements(); i++) {
      String key = keys.getUTF8String(i).toString();
      if (!slots.contains(key)) {
        throw new ValueException(
            path,
            "the key '"
                + key
                + "' is not among the keys of @Flatten. Add it there, or remove the entry.");
      }
      if (!seen.add(key)) {
        throw new ValueException(
            path, "the map has the key '" + key + "' twice. Remove one entry.");
      }
    }
    if (full && seen.size() < slots.size()) {
      List<String> missing = slots.stream().filter(key -> !seen.contains(key)).toList();
      throw new ValueException(
          path, "the map lacks the key '" + missing.get(0) + "'" + MAKE_NULLABLE);
    }
  }

  @Override
  public String name() {
    return "fits_slots";
  }

  /** Leaves the slots out, because Spark hashes this for each of their columns. */
  @Override
  public int hashCode() {
    return path.hashCode();
  }
}
