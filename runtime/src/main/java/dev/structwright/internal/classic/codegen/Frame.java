package dev.structwright.internal.classic.codegen;

import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.jspecify.annotations.Nullable;

/**
 * The input row, together with the {@link Argument}s of the body being interpreted. Carrying them
 * in the row keeps expressions free of state, so threads can share them.
 */
public final class Frame extends JoinedRow {
  private static final long serialVersionUID = 1L;
  private static final InternalRow NOTHING = new GenericInternalRow(0);

  private final @Nullable Object[] arguments;

  public Frame(@Nullable InternalRow input, @Nullable Object[] arguments) {
    super(input == null ? NOTHING : input, NOTHING);
    this.arguments = arguments;
  }

  @Nullable Object argument(int index) {
    return arguments[index];
  }
}
