package dev.structwright.internal.files.parquet;

import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.ValueText;
import java.io.IOException;
import java.util.Arrays;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Binds rows of a file as {@code asNested} does, but one at a time, so that each can fail alone.
 */
abstract class ParquetSource implements RowSource {
  private final BoundLayout layout;
  private final InternalRow folders;
  private InternalRow current = InternalRow.empty();

  ParquetSource(BoundLayout layout, InternalRow folders) {
    this.layout = layout;
    this.folders = folders;
  }

  /** Returns the next row as Spark read it, or null after the last. */
  abstract @Nullable InternalRow read() throws IOException;

  @Override
  public final boolean advance() throws IOException {
    InternalRow row = read();
    if (row != null) {
      current = row;
    }
    return row != null;
  }

  @Override
  public final InternalRow row() {
    return layout.row(current, folders);
  }

  /** Returns the current row's index in the file, which follows its columns. */
  final long index() {
    return current.getLong(layout.layout().request().length());
  }

  @Override
  public final String text() {
    StructType columns = layout.layout().request();
    Object[] values = new Object[columns.length()];
    Arrays.setAll(
        values, i -> current.isNullAt(i) ? null : current.get(i, columns.fields()[i].dataType()));
    return ValueText.text(new GenericInternalRow(values), columns);
  }

  @Override
  public final @Nullable Long line() {
    return null;
  }
}
