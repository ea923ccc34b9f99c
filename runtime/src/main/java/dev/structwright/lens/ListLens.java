package dev.structwright.lens;

/**
 * A lens on a list or an array.
 *
 * @param <R> the record that the lens starts from
 * @param <C> the list or array
 * @param <L> the lens on one element
 * @param <T> the traversal of its elements
 */
public interface ListLens<R, C, L, T> extends CollectionLens<R, C, T> {
  /** Returns the lens on one element, counted from 0. */
  L at(int index);
}
