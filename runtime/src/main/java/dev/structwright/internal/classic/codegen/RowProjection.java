package dev.structwright.internal.classic.codegen;

import dev.structwright.internal.classic.shim.Seqs;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.InterpretedUnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection$;

/** Applies expressions to rows that may be views of a columnar batch. It is not thread-safe. */
public final class RowProjection {
  private final UnsafeProjection projection;

  public RowProjection(List<Expression> values) {
    this.projection = UnsafeProjection$.MODULE$.create(Seqs.<Expression>of(values));
  }

  /** Returns the values. They are valid until the next call. */
  public InternalRow apply(InternalRow row) {
    // Interpreted code reads a null field of a columnar struct as zero, so it gets a copy.
    return projection.apply(projection instanceof InterpretedUnsafeProjection ? row.copy() : row);
  }
}
