package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.Target;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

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
}
