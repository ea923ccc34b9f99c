package dev.structwright.lens;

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
  /** Returns the lens on the value under {@code key}. A write does not add the key. */
  L key(K key);

  /** Returns the traversal of every value. */
  T values();
}
