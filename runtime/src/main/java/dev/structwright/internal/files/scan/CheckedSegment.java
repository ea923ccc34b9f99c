package dev.structwright.internal.files.scan;

import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import dev.structwright.internal.files.BatchBuilder;
import dev.structwright.internal.files.RowSource;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;
import scala.collection.AbstractIterator;

/**
 * The iterator that Spark's scan reads one file segment from, as rows or as batches. The scan
 * closes it when the task ends, because it is {@link Closeable}.
 */
final class CheckedSegment extends AbstractIterator<Object> implements Closeable {
  private final RowSource source;
  private final RowCheck check;
  private final ScanRequest request;
  private final @Nullable JoinedRow indexed;
  private final InternalRow index = new GenericInternalRow(1);
  private @Nullable Iterator<InternalRow> cleared;
  private @Nullable BatchBuilder copies;
  private @Nullable ValueException refusal;
  private @Nullable Object next;
  private boolean closed;

  CheckedSegment(RowSource source, RowCheck check, ScanRequest request) {
    this.source = source;
    this.check = check;
    this.request = request;
    this.indexed = request.hasRowIndex() ? new JoinedRow() : null;
  }

  @Override
  public boolean hasNext() {
    try {
      if (next == null && !closed) {
        next = request.batches ? nextBatch() : nextRow();
      }
    } catch (IOException e) {
      throw unreadable(check.file(), e);
    }
    if (next == null) {
      close();
    }
    return next != null;
  }

  @Override
  public Object next() {
    Object item = hasNext() ? next : null;
    if (item == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return item;
  }

  private @Nullable InternalRow nextRow() throws IOException {
    while (true) {
      InternalRow row = cleared == null ? checkedRow() : cleared.hasNext() ? cleared.next() : null;
      if (row != null) {
        return request.select(row);
      }
      if (!source.nextBatch()) {
        return null;
      }
      ColumnarBatch batch = source.cleared();
      boolean wantsGood = check.wanted() != RowsWanted.REJECTS;
      cleared =
          batch == null ? null : wantsGood ? batch.rowIterator() : Collections.emptyIterator();
    }
  }

  /** A cleared batch passes uncopied. From any other, the good rows are copied. */
  private @Nullable ColumnarBatch nextBatch() throws IOException {
    if (refusal != null) {
      throw refusal;
    }
    if (!source.nextBatch()) {
      return null;
    }
    ColumnarBatch batch = source.cleared();
    if (batch != null) {
      return request.select(batch);
    }
    if (copies == null) {
      copies = new BatchBuilder(request.columns);
    }
    copies.clear();
    try {
      for (InternalRow row = checkedRow(); row != null; row = checkedRow()) {
        copies.add(request.select(row));
      }
    } catch (ValueException e) {
      // Throw on the next call, because a query with a limit may never need the bad row.
      refusal = e;
    }
    return copies.batch();
  }

  /** Returns the next row of a batch that was not cleared, or null after its last. */
  private @Nullable InternalRow checkedRow() throws IOException {
    InternalRow row = null;
    while (row == null && source.advance()) {
      row = check.wantedRow(source);
    }
    if (row == null || indexed == null) {
      return row;
    }
    index.setLong(0, source.rowIndex());
    return indexed.apply(row, index);
  }

  /** Wraps {@code e}, but rethrows a missing file's, which {@code ignoreMissingFiles} catches. */
  static RuntimeException unreadable(String file, IOException e) {
    if (e instanceof FileNotFoundException) {
      Platform.throwException(e);
    }
    return new StructwrightException(
        "", file + " cannot be read: " + e + ". If it is damaged or cut short, copy it again.", e);
  }

  @Override
  public void close() {
    try {
      if (!closed) {
        closed = true;
        source.close();
      }
    } catch (IOException e) {
      throw unreadable(check.file(), e);
    }
  }
}
