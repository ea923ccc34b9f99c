package dev.structwright;

import org.jspecify.annotations.Nullable;

/**
 * A refusal by Structwright. The message gives the path, what was found and the remedy. When a task
 * refuses a value, this is among the causes of Spark's exception.
 */
public class StructwrightException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String path;

  /** Creates a refusal about the field at {@code path}, which may be empty. */
  public StructwrightException(String path, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.path = path;
  }

  /**
   * Returns the path of the field concerned: the first, if the message lists several, and an empty
   * string if it concerns no single field.
   */
  public String path() {
    return path;
  }
}
