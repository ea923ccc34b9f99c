package dev.structwright.lens;

/**
 * A traversal of sets or collections.
 *
 * @param <R> the record that the traversal starts from
 * @param <C> the collections
 * @param <T> the traversal of their elements
 */
public interface CollectionTraversal<R, C, T> extends Traversal<R, C> {
  /** {@return the traversal of every element} */
  T each();
}
