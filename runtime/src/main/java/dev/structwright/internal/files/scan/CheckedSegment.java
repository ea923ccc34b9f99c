package dev.structwright.internal.files.scan;

import dev.structwright.StructwrightException;
import dev.structwright.internal.files.BatchSource;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;

/** The iterator that Spark's scan reads one file segment from, as rows or as batches. */
abstract class CheckedSegment implements Iterator<Object> {
  private final BatchSource batches;
  private final RowCheck check;
  private final @Nullable JoinedRow indexed;
  private final InternalRow index = new GenericInternalRow(1);
  private @Nullable Object next;
  private boolean closed;

  CheckedSegment(BatchSource batches, RowCheck check, ScanRequest request) {
    this.batches = batches;
    this.check = check;
    this.indexed = request.hasRowIndex() ? new JoinedRow() : null;
  }

  /** Returns the next row or batch, or null after the last. */
  abstract @Nullable Object read(BatchSource batches) throws IOException;

  /** Returns the next row of a batch that was not cleared, or null after its last. */
  final @Nullable InternalRow checkedRow() throws IOException {
    InternalRow row = check.next(batches.rows());
    if (row == null || indexed == null) {
      return row;
    }
    index.setLong(0, batches.rows().rowIndex());
    return indexed.apply(row, index);
  }

  @Override
  public final boolean hasNext() {
    try {
      if (next == null && !closed) {
        next = read(batches);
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
  public final Object next() {
    Object item = hasNext() ? next : null;
    if (item == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return item;
  }

  /** Wraps {@code e}, but rethrows a missing file's, which {@code ignoreMissingFiles} catches. */
  static RuntimeException unreadable(String file, IOException e) {
    if (e instanceof FileNotFoundException) {
      Platform.throwException(e);
    }
    return new StructwrightException(
        "", file + " cannot be read: " + e + ". If it is damaged or cut short, copy it again.", e);
  }

  final boolean isClosed() {
    return closed;
  }

  final void close() {
    try {
      if (!closed) {
        closed = true;
        batches.close();
      }
    } catch (IOException e) {
      throw unreadable(check.file(), e);
    }
  }
}
