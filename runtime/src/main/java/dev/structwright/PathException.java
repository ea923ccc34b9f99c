package dev.structwright;

/**
 * A field's path, a name or a file's path is malformed or ambiguous, or matches nothing. It is
 * thrown on the driver, when a call is made or a query is planned.
 */
public final class PathException extends StructwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates an exception.
   *
   * @param path the field's path, or an empty string if the fault is not in one
   * @param message the whole message
   */
  public PathException(String path, String message) {
    super(path, message, null);
  }
}
