package dev.structwright.internal.files.scan;

import dev.structwright.internal.classic.shim.Seqs;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection$;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** The columns that Spark asks a scan for, and how to pick them. Each task has its own copy. */
final class ScanRequest implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The columns that the query needs, perhaps with the row's index in its file. */
  final StructType columns;

  /** Whether Spark takes batches instead of rows. */
  final boolean batches;

  private final int width;
  private final int[] ordinals;
  private transient @Nullable UnsafeProjection projection;

  /** The columns are picked from rows of {@code schema}, each of which its index may follow. */
  ScanRequest(StructType schema, StructType columns, boolean batches) {
    this.columns = columns;
    this.batches = batches;
    this.width = schema.length();
    this.ordinals =
        Arrays.stream(columns.fieldNames())
            .mapToInt(
                name -> schema.getFieldIndex(name).isDefined() ? schema.fieldIndex(name) : width)
            .toArray();
  }

  boolean hasRowIndex() {
    return Arrays.stream(ordinals).anyMatch(ordinal -> ordinal == width);
  }

  InternalRow select(InternalRow row) {
    if (projection == null) {
      Expression[] picks = new Expression[ordinals.length];
      Arrays.setAll(
          picks, i -> new BoundReference(ordinals[i], columns.fields()[i].dataType(), true));
      projection = UnsafeProjection$.MODULE$.create(Seqs.<Expression>of(List.of(picks)));
    }
    return projection.apply(row);
  }

  ColumnarBatch select(ColumnarBatch batch) {
    return new ColumnarBatch(
        Arrays.stream(ordinals).mapToObj(batch::column).toArray(ColumnVector[]::new),
        batch.numRows());
  }
}
