package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.Batches;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Gives a piece row by row. */
final class CheckedRows extends CheckedSegment {
  private final UnsafeProjection select;
  private final boolean wantsGood;
  private Iterator<InternalRow> cleared = Collections.emptyIterator();
  private boolean checking;

  CheckedRows(
      String file, Batches batches, RowCheck check, Selection selection, UnsafeProjection select) {
    super(file, batches, check, selection);
    this.select = select;
    this.wantsGood = selection.output() != RowsWanted.REJECTS;
  }

  @Override
  @Nullable Object read(Batches batches) throws IOException {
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
