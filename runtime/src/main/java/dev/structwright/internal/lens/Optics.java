package dev.structwright.internal.lens;

/** A record's generated type implements this to make its generated lens and traversal. */
public interface Optics {
  Object lens(Route route);

  Object traversal(Route route);
}
