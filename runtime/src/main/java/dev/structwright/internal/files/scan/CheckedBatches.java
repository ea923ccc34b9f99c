package dev.structwright.internal.files.scan;

import dev.structwright.ValueException;
import dev.structwright.internal.files.BatchBuilder;
import dev.structwright.internal.files.BatchSource;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Gives Spark batches. A cleared batch passes uncopied; from any other, good rows are copied. */
final class CheckedBatches extends CheckedSegment {
  private final StructType schema;
  private final int[] ordinals;
  private final Supplier<UnsafeProjection> select;
  private @Nullable BatchBuilder copies;
  private @Nullable ValueException refusal;

  CheckedBatches(
      BatchSource batches, RowCheck check, ScanRequest request, Supplier<UnsafeProjection> select) {
    super(batches, check, request);
    this.schema = request.columns();
    this.ordinals = request.ordinals();
    this.select = select;
  }

  @Override
  @Nullable Object read(BatchSource batches) throws IOException {
    if (refusal != null) {
      throw refusal;
    }
    if (!batches.advance()) {
      return null;
    }
    ColumnarBatch batch = batches.cleared();
    return batch == null
        ? goodRows()
        : new ColumnarBatch(
            Arrays.stream(ordinals).mapToObj(batch::column).toArray(ColumnVector[]::new),
            batch.numRows());
  }

  private ColumnarBatch goodRows() throws IOException {
    if (copies == null) {
      copies = new BatchBuilder(schema);
    }
    copies.clear();
    UnsafeProjection columns = select.get();
    try {
      for (InternalRow row = checkedRow(); row != null; row = checkedRow()) {
        copies.add(columns.apply(row));
      }
    } catch (ValueException e) {
      // Throw on the next call, because a query with a limit may never need the bad row.
      refusal = e;
    }
    return new ColumnarBatch(copies.columns().toArray(ColumnVector[]::new), copies.size());
  }
}
