package dev.structwright.internal.core.schema;

import dev.structwright.SchemaException;

/** Gathers all that is wrong with a schema, so that one message can list it. */
public final class Problems {
  private static final int MOST_LISTED = 50;

  private final String whole;
  private final StringBuilder listed = new StringBuilder();
  private String firstPath = "";
  private int count;

  /** Takes what the message calls the thing at the empty path. */
  public Problems(String whole) {
    this.whole = whole;
  }

  /**
   * Whether further problems are only counted, so that it is not worth looking for their remedies.
   */
  public boolean isFull() {
    return count >= MOST_LISTED;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public void add(String path, String problem) {
    firstPath = count == 0 ? path : firstPath;
    if (!isFull()) {
      listed.append("\n - ").append(path.isEmpty() ? whole : path).append(' ').append(problem);
    }
    count++;
  }

  /** Throws a {@link SchemaException} if there was any problem. */
  public void check(String heading, String ending) {
    if (count > 0) {
      String more = count > MOST_LISTED ? "\n - and " + (count - MOST_LISTED) + " more." : "";
      throw new SchemaException(firstPath, heading + listed + more + ending);
    }
  }
}
