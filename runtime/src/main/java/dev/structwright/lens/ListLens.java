package dev.structwright.lens;

import dev.structwright.PathException;

/**
 * A lens on a list or an array.
 *
 * @param <R> the record that the lens starts from
 * @param <C> the list or array
 * @param <L> the lens on one element
 * @param <T> the traversal of its elements
 */
public interface ListLens<R, C, L, T> extends CollectionLens<R, C, T> {
  /**
   * {@return the lens on one element} Past the end it reads null, and a write changes nothing.
   *
   * @param index the position, counted from 0
   * @throws PathException if the index is negative
   */
  L at(int index);
}
