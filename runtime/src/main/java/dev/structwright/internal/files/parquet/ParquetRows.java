package dev.structwright.internal.files.parquet;

import java.io.IOException;
import java.io.InterruptedIOException;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** The rows of Parquet's own reader, for a session that has turned the vectorized one off. */
final class ParquetRows extends ParquetSource {
  private final RecordReader<Void, InternalRow> reader;

  ParquetRows(RecordReader<Void, InternalRow> reader, BoundLayout layout, InternalRow folders) {
    super(layout, folders);
    this.reader = reader;
  }

  @Override
  @Nullable InternalRow read() throws IOException {
    try {
      return reader.nextKeyValue() ? reader.getCurrentValue() : null;
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  static IOException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    IOException e = new InterruptedIOException();
    e.initCause(cause);
    return e;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
