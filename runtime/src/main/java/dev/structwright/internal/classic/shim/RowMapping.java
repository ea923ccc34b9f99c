package dev.structwright.internal.classic.shim;

import dev.structwright.internal.core.plan.Described;
import java.io.Serializable;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/** The two directions of an encoder, from which each Spark version builds its own kind. */
public interface RowMapping extends Described, Serializable {
  Class<?> recordClass();

  StructType schema();

  /** Returns the stored type. Unless it is a struct, it is that of the schema's only column. */
  default DataType dataType() {
    return schema();
  }

  /** Returns the type that records have in plans. */
  default RecordObjectType objectType() {
    return new RecordObjectType(described().name());
  }

  /** Returns the struct for the record that {@code record} evaluates to, or null for null. */
  Expression toStruct(Expression record);

  /**
   * Returns the record for {@code struct}. Spark passes a {@code GetColumnByOrdinal} for a whole
   * input row, and a field of one for a part of a tuple.
   */
  Expression fromStruct(Expression struct);
}
