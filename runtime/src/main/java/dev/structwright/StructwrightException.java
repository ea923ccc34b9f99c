package dev.structwright;

import org.jspecify.annotations.Nullable;

/**
 * The base of the exceptions that Structwright throws. The message gives the path, what was found
 * and the remedy. One that a task throws is among the causes of Spark's own exception.
 */
public class StructwrightException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The path of the field concerned. */
  private final String path;

  private final transient boolean inConnectTask = ConnectTasks.inOne();

  /**
   * Creates an exception.
   *
   * @param path the path of the field concerned, or an empty string
   * @param message the whole message
   * @param cause what led to it, or null
   */
  public StructwrightException(String path, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.path = path;
  }

  /**
   * {@return the path of the field concerned} It is the first if the message lists several, and
   * empty if it concerns no single field. It is never null.
   */
  public String path() {
    return path;
  }

  /** {@return what Java's serialization writes} It serves the subclasses in this package too. */
  Object writeReplace() {
    return inConnectTask ? ConnectTasks.portable(this) : this;
  }
}
