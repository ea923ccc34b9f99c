package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.schema.Narrowing;
import dev.structwright.internal.core.schema.Shape;
import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructType;

/**
 * How a value becomes one of a wanted type. A {@link Binder} has made sure that it loses nothing.
 */
public sealed interface Conversion {
  /** The value is right as it is. */
  record None() implements Conversion {}

  /** The value does not fit. Only {@link Binder#attempt} gives this, so no back end sees it. */
  record Misfit() implements Conversion {}

  /** The value is right, and its type differs only in letter case, nullability or metadata. */
  record Relabelled(DataType to) implements Conversion {}

  /** The value has the type of a bare null. */
  record Null(DataType to) implements Conversion {}

  /** A scalar is widened safely. */
  record Widened(DataType to) implements Conversion {}

  /** A scalar takes a type that could lose something, and is refused if it does. */
  record Narrowed(Narrowing change, String path) implements Conversion {}

  /** A text that is none of an enum's names becomes the name of its fallback. */
  record Known(Shape.Fallback fallback) implements Conversion {}

  /** The converted map is refused if substitutes have made two of its keys equal. */
  record DistinctKeys(Conversion map, String path) implements Conversion {}

  /** A number becomes a decimal, and is refused if it would overflow or be rounded. */
  record ToDecimal(DecimalType to, String path) implements Conversion {}

  /** A struct is made anew from its fields. A null one stays null. */
  record Struct(StructType to, List<Binding> fields, String path) implements Conversion {}

  /** The elements of an array, or the keys and values of a map, are converted one by one. */
  record Items(DataType to, Conversion keys, Conversion items, String path) implements Conversion {}

  /** The converted value is refused if it is null. */
  record Required(Conversion value, String path) implements Conversion {}

  /**
   * A column already has the wanted layout, so a back end may check it for nulls without rebuilding
   * it.
   */
  record SameLayout(Conversion rebuilt, String path) implements Conversion {}
}
