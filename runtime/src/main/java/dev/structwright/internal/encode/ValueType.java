package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.version.Compatibility;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A Java type with its Spark type and both conversions. Nulls are the business of {@link Slot}.
 * Every conversion is made for one path, which its refusals name.
 */
public abstract class ValueType<T> {
  static {
    Compatibility.check();
  }

  ValueType() {}

  public abstract Shape shape();

  /** Returns the type that decides the column: this one, without optionals and converters. */
  public ValueType<?> unwrapped() {
    return this;
  }

  /**
   * Returns a writer into {@code out}. It has state, and belongs to one thread.
   *
   * @param kept the type to write: this one's, perhaps without some nested fields
   */
  abstract ValueWriter<T> writer(UnsafeWriter out, String path, DataType kept);

  /** Returns a reader of values laid out as {@link #shape} says. Threads can share it. */
  abstract ValueReader<T> reader(String path);

  /** Returns a converter to Catalyst's values. Each result is valid until its next call. */
  ValueEncoder<T> encoder(String path, DataType kept) {
    UnsafeRowWriter out = new UnsafeRowWriter(1, 64);
    ValueWriter<T> writer = writer(out, path, kept);
    ValueReader<Object> view =
        kept instanceof StructType struct
            ? (row, ordinal) -> row.getStruct(ordinal, struct.fields().length)
            : kept instanceof ArrayType ? SpecializedGetters::getArray : SpecializedGetters::getMap;
    return value -> {
      out.reset();
      out.zeroOutNullBytes();
      writer.write(0, value);
      return view.read(out.getRow(), 0);
    };
  }

  /** Whether unequal values always stay unequal when stored, so map keys need no check. */
  boolean keepsValuesApart() {
    return false;
  }

  /** Whether the type has a value of its own for a null column, as {@code Optional} does. */
  boolean hasEmpty() {
    return false;
  }

  /** Returns what a null column reads as. */
  @Nullable T empty(boolean nullable, String path) {
    return null;
  }

  /** Returns a place for this type that may hold null. */
  public final Slot<T> nullable() {
    return new Slot<>(this, true);
  }

  /** Returns a place for this type that refuses null. */
  public final Slot<T> required() {
    return new Slot<>(this, false);
  }
}
