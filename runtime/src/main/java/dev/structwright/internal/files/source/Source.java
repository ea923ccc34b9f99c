package dev.structwright.internal.files.source;

import dev.structwright.internal.files.scan.RowsWanted;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;

/** One input of the reader, whose rows can be taken in three ways. */
public final class Source<T> {
  private final Encoder<T> encoder;
  private final Function<RowsWanted, Dataset<Row>> rows;

  Source(Encoder<T> encoder, Function<RowsWanted, Dataset<Row>> rows) {
    this.encoder = encoder;
    this.rows = rows;
  }

  /** Returns every row, and fails on a bad one. */
  public Dataset<T> all() {
    return rows.apply(RowsWanted.ALL).as(encoder);
  }

  public Dataset<T> good() {
    return rows.apply(RowsWanted.GOOD).as(encoder);
  }

  public Dataset<Row> rejects() {
    return rows.apply(RowsWanted.REJECTS);
  }
}
