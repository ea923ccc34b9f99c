package dev.structwright.internal.classic.codegen;

/** An expression that gives {@link Argument}s to some of its children. */
public interface ArgumentScope {
  /** Whether the arguments in that child are this expression's own. */
  boolean binds(int child);
}
