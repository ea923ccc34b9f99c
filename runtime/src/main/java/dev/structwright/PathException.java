package dev.structwright;

/** A path or a name is malformed, ambiguous or leads nowhere. Thrown before any job runs. */
public final class PathException extends StructwrightException {
  private static final long serialVersionUID = 1L;

  /** Creates a refusal of {@code path}. */
  public PathException(String path, String message) {
    super(path, message, null);
  }
}
