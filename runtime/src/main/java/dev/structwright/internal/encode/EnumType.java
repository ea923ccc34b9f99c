package dev.structwright.internal.encode;

import dev.structwright.ValueException;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.Shape;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;

/** An enum, stored by {@code name()}. */
public final class EnumType<E extends Enum<E>> extends ValueType<E> {
  private final Class<E> type;
  private final @Nullable E fallback;
  private final Shape shape;

  EnumType(Class<E> type, @Nullable String fallback) {
    this.type = type;
    this.fallback = fallback == null ? null : Enum.valueOf(type, fallback);
    this.shape =
        new Shape.Scalar(
            DataTypes.StringType, fallback == null ? null : new Shape.Fallback(names(), fallback));
  }

  /**
   * Returns the constant that stands for any name that the enum lacks, or null if such a name is
   * refused.
   */
  public @Nullable E fallback() {
    return fallback;
  }

  public Class<E> enumClass() {
    return type;
  }

  /** Returns the constants' names, in their order. */
  public List<String> names() {
    return Arrays.stream(type.getEnumConstants()).map(Enum::name).toList();
  }

  @Override
  public Shape shape() {
    return shape;
  }

  /** Returns the refusal of a stored name that is none of the constants. */
  public ValueException unknown(String name, String path) {
    return new ValueException(
        path,
        "'"
            + name
            + "' is not a constant of "
            + type.getSimpleName()
            + ", which has: "
            + Names.list(name, names())
            + ". Add the constant, mark one with @Fallback, or map the text with @Convert.");
  }
}
