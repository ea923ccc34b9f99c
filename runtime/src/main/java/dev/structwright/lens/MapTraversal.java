package dev.structwright.lens;

import dev.structwright.PathException;

/**
 * A traversal of maps.
 *
 * @param <R> the record that the traversal starts from
 * @param <M> the maps
 * @param <K> their keys
 * @param <T> the traversal of their values
 */
public interface MapTraversal<R, M, K, T> extends Traversal<R, M> {
  /**
   * {@return the traversal of the value under a key in each map} A write does not add the key.
   *
   * @param key the key
   * @throws PathException if the key is null
   */
  T key(K key);

  /** {@return the traversal of every value} */
  T values();
}
