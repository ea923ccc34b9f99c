package dev.structwright.internal.files.parquet;

import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.ValueText;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Converts Parquet rows to the record's layout one at a time, so that each can fail alone. */
final class ParquetSource implements RowSource {
  /** Gives the rows as Spark read them, and null after the last. */
  interface Rows {
    @Nullable InternalRow next() throws IOException, InterruptedException;
  }

  private final Rows rows;
  private final Closeable reader;
  private final BoundLayout layout;
  private final InternalRow folders;
  private InternalRow current = InternalRow.empty();

  ParquetSource(Rows rows, Closeable reader, BoundLayout layout, InternalRow folders) {
    this.rows = rows;
    this.reader = reader;
    this.layout = layout;
    this.folders = folders;
  }

  @Override
  public boolean advance() throws IOException {
    try {
      InternalRow row = rows.next();
      current = row == null ? current : row;
      return row != null;
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  static IOException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return (IOException) new InterruptedIOException().initCause(cause);
  }

  @Override
  public InternalRow row() {
    return layout.row(current, folders);
  }

  @Override
  public long rowIndex() {
    // Spark's reader appends the index to the requested columns.

    return current.getLong(layout.layout().request().length());
  }

  @Override
  public String text() {
    StructType columns = layout.layout().request();
    Object[] values = new Object[columns.length()];
    Arrays.setAll(
        values, i -> current.isNullAt(i) ? null : current.get(i, columns.fields()[i].dataType()));
    return ValueText.text(new GenericInternalRow(values), columns);
  }

  @Override
  public @Nullable Long line() {
    return null;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
