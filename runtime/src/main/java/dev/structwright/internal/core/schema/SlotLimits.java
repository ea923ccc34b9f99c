package dev.structwright.internal.core.schema;

import dev.structwright.ValueException;
import java.io.Serializable;
import java.util.Set;

/**
 * What a list or a map must be like for its flat columns to hold it, and the words for each
 * refusal.
 *
 * @param slots the indexes or keys that have columns
 * @param full whether those columns are non-null, so that every slot must be filled
 */
public record SlotLimits(Set<String> slots, boolean full, String path) implements Serializable {
  private static final String MAKE_NULLABLE =
      ", and its flat columns are non-null. Fill it, or make it or its contents @Nullable.";

  public ValueException tooLong(String size) {
    return new ValueException(
        path,
        "the list has %s elements, but @Flatten has times = %s. Raise times."
            .formatted(size, slots.size()));
  }

  public ValueException tooShort(String size) {
    return new ValueException(
        path, "the list has " + size + " of its " + slots.size() + " elements" + MAKE_NULLABLE);
  }

  public ValueException unknownKey(String key) {
    return new ValueException(
        path,
        "the key '%s' is not among the keys of @Flatten. Add it there, or remove the entry."
            .formatted(key));
  }

  public ValueException repeatedKey(String key) {
    return new ValueException(path, "the map has the key '" + key + "' twice. Remove one entry.");
  }

  public ValueException missingKey(String key) {
    return new ValueException(path, "the map lacks the key '" + key + "'" + MAKE_NULLABLE);
  }
}
