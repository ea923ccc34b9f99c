package dev.structwright.internal.core.path;

import org.apache.spark.sql.catalyst.expressions.Literal;

/** One step of a {@link FieldPath}. */
public sealed interface Segment {
  /** A struct's field, or a map's key. */
  record Named(String name) implements Segment {}

  /** {@code []}: every element of an array. */
  record Each() implements Segment {}

  /** {@code [3]}: one element of an array. */
  record Index(int index) implements Segment {}

  /** <code>{}</code>: every value of a map. */
  record Values() implements Segment {}

  /**
   * A map's key of any type, as a Catalyst literal. Only typed lenses make one, and it prints as
   * {@code label}.
   */
  record Key(Literal literal, String label) implements Segment {}
}
