package dev.structwright.lens;

/**
 * A lens on a set or a collection.
 *
 * @param <R> the record that the lens starts from
 * @param <C> the collection
 * @param <T> the traversal of its elements
 */
public interface CollectionLens<R, C, T> extends Lens<R, C> {
  /** {@return the traversal of every element} */
  T each();
}
