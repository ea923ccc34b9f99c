package dev.structwright.internal.core.path;

import org.apache.spark.sql.Column;
import org.jspecify.annotations.Nullable;

/** One step of a {@link FieldPath}. */
public sealed interface Segment {
  /** Whether it picks a single element or entry. */
  default boolean picksOne() {
    return this instanceof Index || this instanceof Key;
  }

  /** A name. {@link PathResolver} tells whether it is a struct's field or a map's key. */
  record Named(String name) implements Segment {}

  /** {@code []}: every element of an array. */
  record Each() implements Segment {}

  /** {@code [3]}: one element of an array. */
  record Index(int index) implements Segment {}

  /** <code>{}</code>: every value of a map. */
  record Values() implements Segment {}

  /** <code>{key}</code>: every key of a map. */
  record Keys() implements Segment {}

  /**
   * The value under one key of a map.
   *
   * @param label the key as paths show it
   * @param constant the key as a typed lens gives it, or null if the label is all that is known
   */
  record Key(String label, @Nullable Column constant) implements Segment {}
}
