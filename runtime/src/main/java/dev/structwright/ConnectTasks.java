package dev.structwright;

import org.apache.spark.TaskContext;

/**
 * Gets an exception out of a task on a Spark Connect server. The server's scheduler cannot load the
 * classes that a client has sent, and reports an exception of such a class as "UnknownReason".
 */
final class ConnectTasks {
  /** The Connect client alone has no such class, and runs no tasks. */
  private static final boolean POSSIBLE = hasTaskContext();

  private ConnectTasks() {}

  private static boolean hasTaskContext() {
    try {
      Class.forName("org.apache.spark.TaskContext", false, ConnectTasks.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** Returns whether this thread runs a task for a Connect client. */
  static boolean inOne() {
    TaskContext task = POSSIBLE ? TaskContext.get() : null;
    String tags = task == null ? null : task.getLocalProperty("spark.job.tags");
    return tags != null && tags.contains("SparkConnect_OperationTag");
  }

  /**
   * Returns the text and the stack trace of {@code thrown} and its causes, in the JDK's classes.
   */
  static Throwable portable(Throwable thrown) {
    Throwable cause = thrown.getCause();
    Throwable copy =
        new RuntimeException(thrown.toString(), cause == null ? null : portable(cause));
    copy.setStackTrace(thrown.getStackTrace());
    return copy;
  }
}
