package dev.structwright.internal.core.schema;

import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The type of a value, in its nested and its flat layout. */
public sealed interface Shape permits Shape.Scalar, Shape.Sequence, Shape.Mapping, StructShape {
  /** Returns the type with every field in its place. */
  DataType nested();

  /** Returns the type with every {@link Spread} applied. */
  DataType flat();

  /** The ways in which a value that is read can differ from the stored one. */
  enum Substitute {
    /** A field that is absent or null takes its default. */
    DEFAULT,
    /** A field takes the value that is stored under a former name. */
    FORMER_NAME,
    /** A field takes the value that is stored under one of Jackson's names. */
    ALIAS,
    /** An enum's unknown name becomes its fallback. */
    FALLBACK
  }

  /** Whether that substitute can be made in this value, at any depth. */
  boolean has(Substitute kind);

  /**
   * Whether the record asks for a substitute in this value. An alias does not count: it was written
   * for Jackson, and matters only to data that has it.
   */
  default boolean hasSubstitutes() {
    return Arrays.stream(Substitute.values())
        .anyMatch(kind -> kind != Substitute.ALIAS && has(kind));
  }

  /** Returns the shape of {@code type}, in which nothing is spread. */
  static Shape of(DataType type) {
    if (type instanceof StructType struct) {
      return StructShape.of(struct);
    }
    if (type instanceof ArrayType array) {
      return new Sequence(of(array.elementType()), array.containsNull());
    }
    if (type instanceof MapType map) {
      return new Mapping(of(map.keyType()), of(map.valueType()), map.valueContainsNull());
    }
    return new Scalar(type);
  }

  /** An enum's names, and the one among them that stands for any other. */
  record Fallback(List<String> names, String name) {}

  /** A value with nothing inside. */
  record Scalar(DataType nested, @Nullable Fallback fallback) implements Shape {
    public Scalar(DataType nested) {
      this(nested, null);
    }

    @Override
    public boolean has(Substitute kind) {
      return kind == Substitute.FALLBACK && fallback != null;
    }

    @Override
    public DataType flat() {
      return nested;
    }
  }

  /** An array. */
  record Sequence(Shape element, boolean containsNull) implements Shape {
    @Override
    public boolean has(Substitute kind) {
      return element.has(kind);
    }

    @Override
    public DataType nested() {
      return new ArrayType(element.nested(), containsNull);
    }

    @Override
    public DataType flat() {
      return new ArrayType(element.flat(), containsNull);
    }
  }

  /** A map. */
  record Mapping(Shape key, Shape value, boolean containsNull) implements Shape {
    @Override
    public boolean has(Substitute kind) {
      return key.has(kind) || value.has(kind);
    }

    @Override
    public DataType nested() {
      return new MapType(key.nested(), value.nested(), containsNull);
    }

    @Override
    public DataType flat() {
      return new MapType(key.flat(), value.flat(), containsNull);
    }
  }
}
