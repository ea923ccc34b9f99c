package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.Target;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Which rows a scan gives. */
public enum RowsWanted {
  /** Every row. A bad one fails the task. */
  ALL,
  GOOD,
  REJECTS;

  private static final StructType REJECT =
      new StructType()
          .add("file", DataTypes.StringType, false)
          .add("column", DataTypes.StringType)
          .add("value", DataTypes.StringType)
          .add("reason", DataTypes.StringType, false)
          .add("line", DataTypes.LongType)
          .add("text", DataTypes.StringType, false);

  public StructType schema(Target target) {
    return this == REJECTS ? REJECT : target.schema();
  }

  static InternalRow reject(String file, BadRow fault, @Nullable Long line, String text) {
    return new GenericInternalRow(
        new Object[] {
          UTF8String.fromString(file),
          fault.column().isEmpty() ? null : UTF8String.fromString(fault.column()),
          UTF8String.fromString(fault.value()),
          UTF8String.fromString(fault.reason()),
          line,
          UTF8String.fromString(text)
        });
  }
}
