package dev.structwright;

import org.jspecify.annotations.Nullable;

/** A value cannot be stored or read without losing or inventing something. */
public final class ValueException extends StructwrightException {
  private static final long serialVersionUID = 1L;

  /** Creates a refusal whose message is the path followed by {@code problem}. */
  public ValueException(String path, String problem) {
    this(path, problem, null);
  }

  /** Creates a refusal that {@code cause} led to. */
  public ValueException(String path, String problem, @Nullable Throwable cause) {
    super(path, path.isEmpty() ? problem : path + ": " + problem, cause);
  }
}
