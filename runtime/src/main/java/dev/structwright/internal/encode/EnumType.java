package dev.structwright.internal.encode;

import dev.structwright.ValueException;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.Shape;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.types.DataTypes;

/** An enum, stored by {@code name()}. */
public final class EnumType<E extends Enum<E>> extends ValueType<E> {
  private static final Shape TEXT = new Shape.Scalar(DataTypes.StringType);

  private final Class<E> type;

  EnumType(Class<E> type) {
    this.type = type;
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
    return TEXT;
  }

  /** Returns the refusal of a stored name that is none of the constants. */
  public ValueException unknown(String name, String path) {
    return new ValueException(
        path,
        "'%s' is not a constant of %s, which has: %s. Add the constant, or map the text with @Convert."
            .formatted(name, type.getSimpleName(), Names.list(name, names())));
  }
}
