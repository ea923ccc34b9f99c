package dev.structwright.lens;

/**
 * A traversal of maps.
 *
 * @param <R> the record that the traversal starts from
 * @param <M> the maps
 * @param <K> their keys
 * @param <T> the traversal of their values
 */
public interface MapTraversal<R, M, K, T> extends Traversal<R, M> {
  /** Returns the traversal of the value under {@code key} in each. A write does not add the key. */
  T key(K key);

  /** Returns the traversal of every value. */
  T values();
}
