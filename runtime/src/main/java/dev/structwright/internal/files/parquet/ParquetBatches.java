package dev.structwright.internal.files.parquet;

import dev.structwright.StructwrightException;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.parquet.VectorizedParquetRecordReader;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Puts the batches of Spark's vectorized reader into the record's layout, copying little. */
final class ParquetBatches extends ParquetSource<VectorizedParquetRecordReader> {
  private final ColumnarBatch stored;
  private final @Nullable BatchScreen screen;
  private int next;

  /** If {@code screen} is null, every batch is checked row by row. */
  ParquetBatches(
      VectorizedParquetRecordReader reader,
      BoundLayout bound,
      InternalRow folders,
      @Nullable BatchScreen screen) {
    super(reader, bound, folders);
    this.stored = reader.resultBatch();
    this.screen = screen;
  }

  @Override
  @Nullable InternalRow nextRow() {
    return next < stored.numRows() ? stored.getRow(next++) : null;
  }

  @Override
  public boolean nextBatch() throws IOException {
    next = 0;
    return reader.nextBatch();
  }

  @Override
  public @Nullable ColumnarBatch cleared() {
    if (screen == null) {
      return null;
    }
    try {
      List<ColumnVector> columns = bound.columns(stored, folders);
      int size = stored.numRows();
      if (!screen.clears(new StructVector(bound.schema, columns, List.of(), size), size)) {
        return null;
      }
      if (stored.numCols() > bound.layout.request().length()) {
        columns.add(stored.column(stored.numCols() - 1));
      }
      return new ColumnarBatch(columns.toArray(ColumnVector[]::new), size);
    } catch (StructwrightException e) {
      // Some row is bad. The check of each row will find it and report it.
      return null;
    }
  }
}
