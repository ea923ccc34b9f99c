package dev.structwright.internal.files;

import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** A whole segment as one batch, for a reader that gives only rows. */
public final class SingleBatch implements BatchSource {
  private final RowSource rows;
  private boolean started;

  public SingleBatch(RowSource rows) {
    this.rows = rows;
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
}
