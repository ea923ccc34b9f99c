package dev.structwright.internal.catalyst;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A pure function on Catalyst's own values, for {@link Call}. Equal operations must be equal. */
public interface Operation extends Serializable {
  /** Returns the result. The array is the operation's to keep. */
  @Nullable Object apply(@Nullable Object[] arguments);

  /** Returns the name that plans show. */
  String name();
}
