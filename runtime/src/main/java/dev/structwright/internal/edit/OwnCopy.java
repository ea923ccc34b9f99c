package dev.structwright.internal.edit;

import dev.structwright.internal.catalyst.Call;
import dev.structwright.internal.catalyst.Operation;
import dev.structwright.internal.catalyst.Trees;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Copies a value that a loop keeps. A UDF or a parser may reuse its buffer for the next element.
 */
record OwnCopy() implements Operation {
  static Expression of(Expression value) {
    DataType type = value.dataType();
    boolean complex =
        type instanceof StructType || type instanceof ArrayType || type instanceof MapType;
    return complex && !Trees.isCheap(value) ? Call.on(value, new OwnCopy()) : value;
  }

  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    return InternalRow.copyValue(arguments[0]);
  }

  @Override
  public String name() {
    return "copy";
  }
}
