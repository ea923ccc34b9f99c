package dev.structwright.internal.files;

import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.RowToColumnConverter;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;

/** Copies rows into column vectors, which are reused for each batch. */
public final class BatchBuilder {
  private static final int FIRST_CAPACITY = 256;

  private final RowToColumnConverter converter;
  private final WritableColumnVector[] columns;
  private int size;

  public BatchBuilder(StructType schema) {
    this.converter = new RowToColumnConverter(schema.asNullable());
    this.columns = OnHeapColumnVector.allocateColumns(FIRST_CAPACITY, schema);
  }

  public void clear() {
    size = 0;
    for (WritableColumnVector column : columns) {
      column.reset();
    }
  }

  public void add(InternalRow row) {
    converter.convert(row, columns);
    size++;
  }

  public ColumnarBatch batch() {
    return new ColumnarBatch(columns, size);
  }
}
