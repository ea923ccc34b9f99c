package dev.structwright.internal.files;

import java.io.IOException;
import java.util.function.LongSupplier;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** A whole segment as one batch, for a reader that gives only rows. */
public final class SingleBatch implements BatchSource {
  private final RowSource rows;
  private final LongSupplier index;
  private boolean started;

  /** {@code index} gives the current row's index in the file. Only Parquet is asked for it. */
  public SingleBatch(RowSource rows, LongSupplier index) {
    this.rows = rows;
    this.index = index;
  }

  @Override
  public boolean advance() {
    boolean first = !started;
    started = true;
    return first;
  }

  @Override
  public @Nullable ColumnarBatch cleared() {
    return null;
  }

  @Override
  public RowSource rows() {
    return rows;
  }

  @Override
  public long rowIndex() {
    return index.getAsLong();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
