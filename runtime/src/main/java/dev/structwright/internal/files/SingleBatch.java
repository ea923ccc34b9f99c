package dev.structwright.internal.files;

import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Presents a source that has only rows as one batch, which is never cleared. */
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
