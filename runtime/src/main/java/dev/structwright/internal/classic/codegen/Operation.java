package dev.structwright.internal.classic.codegen;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A pure function on Catalyst's own values, for {@link Call}. Equal operations must be equal. */
public interface Operation extends Serializable {
  /** Returns the result. The array is the operation's to keep. */
  @Nullable Object apply(@Nullable Object[] arguments);

  /** Returns the name that plans show. */
  String name();

  /**
   * Returns its one argument or refuses it. Of an array or a map it looks only at the size and the
   * keys.
   */
  interface Check extends Operation {}

  /** Makes an array or a map that has each argument in a place of its own. */
  interface Collector extends Operation {
    /** Returns the argument that goes to this index or key, or -1. */
    int argumentAt(Object position);
  }
}
