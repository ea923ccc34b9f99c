package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.BatchSource;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Gives Spark the checked rows of a segment, one at a time. */
final class CheckedRows extends CheckedSegment {
  private final UnsafeProjection select;
  private final boolean wantsGood;
  private Iterator<InternalRow> cleared = Collections.emptyIterator();
  private boolean checking;

  CheckedRows(BatchSource batches, RowCheck check, ScanRequest request, UnsafeProjection select) {
    super(batches, check, request);
    this.select = select;
    this.wantsGood = request.wanted() != RowsWanted.REJECTS;
  }

  @Override
  @Nullable Object read(BatchSource batches) throws IOException {
    while (true) {
      InternalRow row = checking ? checkedRow() : cleared.hasNext() ? cleared.next() : null;
      if (row != null) {
        return select.apply(row);
      }
      if (!batches.advance()) {
        return null;
      }
      ColumnarBatch batch = batches.cleared();
      checking = batch == null;
      cleared = batch != null && wantsGood ? batch.rowIterator() : Collections.emptyIterator();
    }
  }
}
