package dev.structwright.lens;

import dev.structwright.PathException;

/**
 * A lens on a map.
 *
 * @param <R> the record that the lens starts from
 * @param <M> the map
 * @param <K> its keys
 * @param <L> the lens on one value
 * @param <T> the traversal of its values
 */
public interface MapLens<R, M, K, L, T> extends Lens<R, M> {
  /**
   * {@return the lens on the value under a key} A write does not add the key.
   *
   * @param key the key
   * @throws PathException if the key is null
   */
  L key(K key);

  /** {@return the traversal of every value} */
  T values();
}
