package dev.structwright.internal.core.path;

import dev.structwright.PathException;
import java.util.Arrays;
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

  /** Refuses a reader's paths unless there is one, and none is blank. */
  public static void requirePaths(String[] paths) {
    if (paths.length == 0
        || Arrays.stream(paths).anyMatch(path -> path == null || path.isBlank())) {
      throw new PathException("", "A path is missing. Give a file, a folder or a glob.");
    }
  }
}
