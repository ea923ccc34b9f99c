package dev.structwright.internal.lens;

/** Implemented by a record's generated type, to make its generated lens and traversal. */
public interface Optics {
  Object lens(Route route);

  Object traversal(Route route);
}
