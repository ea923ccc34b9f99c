package dev.structwright.internal.classic.codegen;

/** An expression that gives {@link Argument}s to some of its children, called its bodies. */
public interface ArgumentScope {
  /** Returns whether this expression provides the arguments of the child at that position. */
  boolean binds(int child);
}
