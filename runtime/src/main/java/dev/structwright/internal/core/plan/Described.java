package dev.structwright.internal.core.plan;

import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.SlotHandle;
import dev.structwright.internal.encode.ValueType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/** Marks the encoders that a back end makes, and tells what they encode. */
public interface Described {
  SlotHandle described();

  /** Returns the class that Spark is to take the values for. */
  static Class<?> javaClass(SlotHandle value) {
    ValueType<?> type = value.slot().type();
    if (type instanceof RecordType<?> record) {
      return record.recordClass();
    }
    if (type instanceof ScalarType<?> scalar) {
      return scalar.entry().javaType();
    }
    return type instanceof EnumType<?> constants ? constants.enumClass() : Object.class;
  }

  /** Returns the columns of a Dataset of the values. Spark spreads every struct over columns. */
  static StructType schema(SlotHandle value) {
    DataType type = value.slot().type().shape().nested();
    return type instanceof StructType struct
        ? struct
        : new StructType().add("value", type, value.slot().columnNullable());
  }
}
