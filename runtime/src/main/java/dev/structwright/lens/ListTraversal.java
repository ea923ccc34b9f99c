package dev.structwright.lens;

/**
 * A traversal of lists or arrays.
 *
 * @param <R> the record that the traversal starts from
 * @param <C> the lists or arrays
 * @param <T> the traversal of their elements
 */
public interface ListTraversal<R, C, T> extends CollectionTraversal<R, C, T> {
  /** Returns the traversal of one element of each, counted from 0. */
  T at(int index);
}
