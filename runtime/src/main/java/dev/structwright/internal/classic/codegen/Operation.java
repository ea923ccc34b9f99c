package dev.structwright.internal.classic.codegen;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A pure function on Catalyst's own values, for {@link Call}. It must implement {@code equals},
 * because Spark compares expressions.
 */
public interface Operation extends Serializable {
  /** Returns the result. The operation may keep the array, since each call gets a new one. */
  @Nullable Object apply(@Nullable Object[] arguments);

  /** Returns the name that plans show. */
  String name();

  /**
   * An operation that returns its one argument or throws. It may look at the size and the keys of
   * an array or a map but not at the items, because the optimizer may prune those.
   */
  interface Check extends Operation {}

  /** An operation that makes an array or a map with one item for each argument. */
  interface Collector extends Operation {
    /** Returns the argument that goes to this index or key, or -1. */
    int argumentAt(Object position);
  }

  /** An operation of one argument that keeps the order of values, and gives null only for null. */
  interface Reversible extends Operation {
    /** Returns the one argument that gives {@code result}, or null if there is none. */
    @Nullable Object argumentFor(Object result);
  }
}
