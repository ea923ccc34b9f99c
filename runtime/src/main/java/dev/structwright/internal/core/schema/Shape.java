package dev.structwright.internal.core.schema;

import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/** The type of a value, in its nested and its flat layout. */
public sealed interface Shape permits Shape.Scalar, Shape.Sequence, Shape.Mapping, StructShape {
  /** Returns the type with every field in its place. */
  DataType nested();

  /** Returns the type with every {@link Spread} applied. */
  DataType flat();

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

  /** A value with nothing inside. */
  record Scalar(DataType nested) implements Shape {
    @Override
    public DataType flat() {
      return nested;
    }
  }

  /** An array. */
  record Sequence(Shape element, boolean containsNull) implements Shape {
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
    public DataType nested() {
      return new MapType(key.nested(), value.nested(), containsNull);
    }

    @Override
    public DataType flat() {
      return new MapType(key.flat(), value.flat(), containsNull);
    }
  }
}
