package dev.structwright.lens;

import dev.structwright.PathException;

/**
 * A traversal of lists or arrays.
 *
 * @param <R> the record that the traversal starts from
 * @param <C> the lists or arrays
 * @param <T> the traversal of their elements
 */
public interface ListTraversal<R, C, T> extends CollectionTraversal<R, C, T> {
  /**
   * {@return the traversal of one element of each list} A list that is too short is left out.
   *
   * @param index the position, counted from 0
   * @throws PathException if the index is negative
   */
  T at(int index);
}
