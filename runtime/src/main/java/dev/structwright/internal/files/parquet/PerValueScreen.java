package dev.structwright.internal.files.parquet;

import java.util.Arrays;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.vectorized.ColumnVector;

/** A screen that tests values one by one. A dictionary entry or a constant is tested only once. */
abstract class PerValueScreen implements Screen {
  private boolean[] seen = new boolean[0];

  abstract boolean clears(ColumnVector column, int row);

  @Override
  public boolean clears(ColumnVector column, int from, int to) {
    if (column instanceof WritableColumnVector coded && coded.hasDictionary()) {
      return clearsEntries(coded, from, to);
    }
    int end = column instanceof ConstantColumnVector ? Math.min(to, from + 1) : to;
    for (int row = from; row < end; row++) {
      if (!clears(column, row)) {
        return false;
      }
    }
    return true;
  }

  private boolean clearsEntries(WritableColumnVector column, int from, int to) {
    WritableColumnVector ids = column.getDictionaryIds();
    boolean hasNull = column.hasNull();
    for (int row = from; row < to; row++) {
      // Index 0 stands for null, so the dictionary's entries start at 1.
      int place = hasNull && column.isNullAt(row) ? 0 : ids.getDictId(row) + 1;
      if (place >= seen.length) {
        seen = Arrays.copyOf(seen, 2 * place + 1);
      }
      if (!seen[place] && !clears(column, row)) {
        return false;
      }
      seen[place] = true;
    }
    return true;
  }

  /** Forgets which dictionary entries were checked, since the next batch may have others. */
  final void forget() {
    Arrays.fill(seen, false);
  }
}
