package dev.structwright.internal.files.json;

import dev.structwright.internal.files.BadRow;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows the keys of {@code recordsAt} through a document, to its array of records and out again.
 *
 * @param whole what faults call the document
 */
record ArrayWalk(List<String> keys, String whole) {

  /** A place in a document, which only moves forward. */
  interface Cursor {
    /** Moves into the next value if that is an object, and tells whether it is. */
    boolean enterObject() throws IOException;

    /** Moves into the next value if that is an array, and tells whether it is. */
    boolean enterArray() throws IOException;

    /** Moves past the object's next key and returns it, or leaves the object and returns null. */
    @Nullable String nextKey() throws IOException;

    void skipValue() throws IOException;
  }

  /** Moves from the start of a document into its array, or throws {@link BadRow}. */
  void enter(Cursor cursor) throws IOException {
    for (String key : keys) {
      if (!cursor.enterObject() || !finds(key, cursor)) {
        throw noArray();
      }
    }
    if (!cursor.enterArray()) {
      throw noArray();
    }
  }

  /**
   * Moves from the end of the array to the end of the document. It throws {@link BadRow} if one of
   * the keys comes again, because records under it would be lost.
   */
  void leave(Cursor cursor) throws IOException {
    for (int i = keys.size() - 1; i >= 0; i--) {
      if (finds(keys.get(i), cursor)) {
        throw new BadRow(
            "The key "
                + BadRow.show(keys.get(i))
                + " is duplicated in one object. Remove one of them.");
      }
    }
  }

  private static boolean finds(String wanted, Cursor cursor) throws IOException {
    for (String key = cursor.nextKey(); key != null; key = cursor.nextKey()) {
      if (key.equals(wanted)) {
        return true;
      }
      cursor.skipValue();
    }
    return false;
  }

  private BadRow noArray() {
    return new BadRow(
        "The "
            + whole
            + " has no array at "
            + String.join(".", keys)
            + ". Mend it, or change recordsAt(...).");
  }
}
