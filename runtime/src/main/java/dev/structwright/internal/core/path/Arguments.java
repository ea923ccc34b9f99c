package dev.structwright.internal.core.path;

import dev.structwright.PathException;
import org.jspecify.annotations.Nullable;

/** Refuses a null argument with a message that names the field. */
public final class Arguments {
  private Arguments() {}

  public static <T> T given(@Nullable T argument, String path, String what) {
    if (argument == null) {
      throw new PathException(
          path, "The " + what + (path.isEmpty() ? "" : " for " + path) + " is null. Give one.");
    }
    return argument;
  }
}
