package dev.structwright.internal.files.parquet;

import dev.structwright.StructwrightException;
import dev.structwright.internal.files.BatchSource;
import dev.structwright.internal.files.RowSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.execution.datasources.parquet.VectorizedParquetRecordReader;
import org.apache.spark.sql.execution.vectorized.ColumnVectorUtils;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Puts the batches of Spark's vectorized reader into the record's layout, copying little. */
final class ParquetBatches implements BatchSource {
  private final VectorizedParquetRecordReader reader;
  private final ColumnarBatch stored;
  private final BoundLayout layout;
  private final InternalRow folders;
  private final @Nullable BatchScreen screen;
  private final ParquetSource rows;
  private int next;

  /** If {@code screen} is null, every batch is checked row by row. */
  ParquetBatches(
      VectorizedParquetRecordReader reader,
      BoundLayout layout,
      InternalRow folders,
      @Nullable BatchScreen screen) {
    this.reader = reader;
    this.stored = reader.resultBatch();
    this.layout = layout;
    this.folders = folders;
    this.screen = screen;
    this.rows = new ParquetSource(this::nextRow, reader, layout, folders);
  }

  private @Nullable InternalRow nextRow() {
    return next < stored.numRows() ? stored.getRow(next++) : null;
  }

  @Override
  public boolean advance() throws IOException {
    next = 0;
    return reader.nextBatch();
  }

  @Override
  public @Nullable ColumnarBatch cleared() {
    if (screen == null) {
      return null;
    }
    try {
      List<ColumnVector> columns = columns();
      ColumnVector records =
          new StructVector(layout.schema(), columns, List.of(), stored.numRows());
      if (!screen.clears(records, stored.numRows())) {
        return null;
      }
      if (stored.numCols() > layout.layout().request().length()) {
        columns.add(stored.column(stored.numCols() - 1));
      }
      return new ColumnarBatch(columns.toArray(ColumnVector[]::new), stored.numRows());
    } catch (StructwrightException e) {
      // Some row is bad. The check of each row will find it and report it.
      return null;
    }
  }

  private List<ColumnVector> columns() {
    Iterator<ColumnVector> computed = layout.computed(stored, folders).iterator();
    List<ColumnVector> columns = new ArrayList<>();
    for (Origin origin : layout.layout().origins()) {
      DataType type = layout.schema().fields()[columns.size()].dataType();
      columns.add(
          origin instanceof Origin.Computed
              ? computed.next()
              : vector(origin, type, new ArrayList<>()));
    }
    return columns;
  }

  /** Returns the vector for {@code origin}, and adds the flat columns in it to {@code flat}. */
  private ColumnVector vector(Origin origin, DataType type, List<ColumnVector> flat) {
    if (origin instanceof Origin.Flattened flattened) {
      StructType struct = (StructType) type;
      List<ColumnVector> fields = new ArrayList<>();
      List<ColumnVector> own = new ArrayList<>();
      for (Origin field : flattened.fields()) {
        fields.add(vector(field, struct.fields()[fields.size()].dataType(), own));
      }
      flat.addAll(own);
      return new StructVector(
          struct, fields, flattened.nullable() ? own : List.of(), stored.numRows());
    }
    ColumnVector column =
        origin instanceof Origin.Read read
            ? stored.column(read.ordinal())
            : constant(((Origin.Folder) origin).index(), type);
    flat.add(column);
    return column;
  }

  private ColumnVector constant(int folder, DataType type) {
    ConstantColumnVector column = new ConstantColumnVector(stored.numRows(), type);
    ColumnVectorUtils.populate(column, folders, folder);
    return column;
  }

  @Override
  public RowSource rows() {
    return rows;
  }
}
