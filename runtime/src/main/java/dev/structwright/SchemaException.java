package dev.structwright;

/**
 * Columns are missing, collide or have a type that does not fit. Thrown before any job runs, or for
 * one of several files by the task that opens it.
 */
public final class SchemaException extends StructwrightException {
  private static final long serialVersionUID = 1L;

  /** Creates a refusal about the field at {@code path}. */
  public SchemaException(String path, String message) {
    super(path, message, null);
  }
}
