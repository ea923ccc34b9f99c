package dev.structwright;

/**
 * Columns are missing, collide or have a type that does not fit, or a file is refused as a whole.
 * It is thrown when the plan is built, or by the task that reads the file.
 */
public final class SchemaException extends StructwrightException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates an exception.
   *
   * @param path the path of the first field concerned, or an empty string
   * @param message the whole message
   */
  public SchemaException(String path, String message) {
    super(path, message, null);
  }
}
