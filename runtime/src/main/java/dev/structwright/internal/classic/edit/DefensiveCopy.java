package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.Trees;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UserDefinedExpression;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/**
 * Copies a value that a loop keeps. A UDF or a parser may reuse its buffer for the next element.
 */
record DefensiveCopy() implements Operation {
  static Expression of(Expression value) {
    return mayBeReused(value) ? Call.on(value, new DefensiveCopy()) : value;
  }

  private static boolean mayBeReused(Expression value) {
    DataType type = value.dataType();
    if (type instanceof StringType) {
      return Trees.any(value, UserDefinedExpression.class::isInstance);
    }
    return !(type instanceof AtomicType || type instanceof NullType || Trees.isCheap(value));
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
