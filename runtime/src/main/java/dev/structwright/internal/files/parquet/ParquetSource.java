package dev.structwright.internal.files.parquet;

import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.ValueText;
import dev.structwright.internal.files.text.Utf8;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Converts Parquet rows to the record's layout one at a time, so that each can fail alone. */
class ParquetSource<R extends RecordReader<Void, ?>> implements RowSource {
  final R reader;
  final BoundLayout bound;
  final InternalRow folders;
  private InternalRow current = InternalRow.empty();
  private @Nullable InternalRow nested;

  ParquetSource(R reader, BoundLayout bound, InternalRow folders) {
    this.reader = reader;
    this.bound = bound;
    this.folders = folders;
  }

  /** Returns the next row as Spark read it, or null after the last. */
  @Nullable InternalRow nextRow() throws IOException, InterruptedException {
    return reader.nextKeyValue() ? (InternalRow) reader.getCurrentValue() : null;
  }

  @Override
  public boolean advance() throws IOException {
    try {
      InternalRow row = nextRow();
      nested = null;
      current = row == null ? current : row;
      return row != null;
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  static IOException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return (IOException) new InterruptedIOException().initCause(cause);
  }

  @Override
  public InternalRow row() {
    nested = bound.row(current, folders);
    return nested;
  }

  /**
   * Reports a text that is not UTF-8 ahead of other faults. Decoding always refuses such a text.
   */
  @Override
  public BadRow locate(BadRow fault) {
    List<BadRow> faults = new ArrayList<>();
    ValueText.visit(
        nested,
        TypeNode.of(bound.schema),
        (node, value) -> {
          byte[] bytes = value instanceof UTF8String text ? text.getBytes() : null;
          if (bytes != null && Utf8.firstInvalid(bytes, 0, bytes.length) >= 0) {
            String shown = Utf8.show(bytes, 0, bytes.length, true);
            String problem =
                " has bytes that are not valid UTF-8. Mend the program that wrote them.";
            faults.add(new BadRow(node.path(), shown, BadRow.show(shown) + problem));
          }
        });
    return faults.isEmpty() ? fault : faults.get(0);
  }

  @Override
  public long rowIndex() {
    // Spark's reader appends the index to the requested columns.
    return current.getLong(bound.layout.request().length());
  }

  @Override
  public String text() {
    StructType columns = bound.layout.request();
    Object[] values = new Object[columns.length()];
    Arrays.setAll(
        values, i -> current.isNullAt(i) ? null : current.get(i, columns.fields()[i].dataType()));
    return ValueText.text(new GenericInternalRow(values), columns);
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
