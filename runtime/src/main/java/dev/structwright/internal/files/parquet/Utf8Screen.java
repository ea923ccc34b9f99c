package dev.structwright.internal.files.parquet;

import dev.structwright.internal.files.text.Utf8;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.vectorized.ColumnVector;

/** Checks that strings are valid UTF-8. The caller must leave out the nulls. */
final class Utf8Screen extends PerValueScreen {
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** The bytes of neighbouring values lie together, so text that is all ASCII takes one pass. */
  @Override
  public boolean clears(ColumnVector column, int from, int to) {
    if (column instanceof WritableColumnVector texts && !texts.hasDictionary()) {
      int start = texts.getArrayOffset(from);
      int end = texts.getArrayOffset(to - 1) + texts.getArrayLength(to - 1);
      if (isAscii(
          texts.arrayData().getByteBuffer(start, end - start).order(ByteOrder.nativeOrder()))) {
        return true;
      }
    }
    return super.clears(column, from, to);
  }

  private static boolean isAscii(ByteBuffer bytes) {
    long bits = 0;
    int at = bytes.position();
    for (; at + Long.BYTES <= bytes.limit(); at += Long.BYTES) {
      bits |= bytes.getLong(at);
    }
    for (; at < bytes.limit(); at++) {
      bits |= bytes.get(at);
    }
    return (bits & HIGH_BITS) == 0;
  }

  @Override
  boolean clears(ColumnVector column, int row) {
    ByteBuffer bytes = column.getUTF8String(row).getByteBuffer();
    int start = bytes.arrayOffset() + bytes.position();
    return Utf8.firstInvalid(bytes.array(), start, start + bytes.remaining()) < 0;
  }
}
