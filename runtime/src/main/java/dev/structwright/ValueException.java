package dev.structwright;

import org.jspecify.annotations.Nullable;

/**
 * A value cannot be stored or read without losing or inventing something. A task throws it for a
 * value in a Dataset, and the call itself for a constant or a record in memory.
 */
public final class ValueException extends StructwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates an exception whose message is the path followed by the problem.
   *
   * @param path the path of the field, or an empty string
   * @param problem what was found, and the remedy
   */
  public ValueException(String path, String problem) {
    this(path, problem, null);
  }

  /**
   * Creates an exception with a cause.
   *
   * @param path the path of the field, or an empty string
   * @param problem what was found, and the remedy
   * @param cause what led to it, or null
   */
  public ValueException(String path, String problem, @Nullable Throwable cause) {
    super(path, path.isEmpty() ? problem : path + ": " + problem, cause);
  }
}
