package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import org.apache.spark.sql.catalyst.InternalRow;

/** Makes records from rows in the record's own layout. Threads can share it. */
public final class RowDecoder {
  private final RecordType<?> type;
  private final SlotReader<?>[] readers;

  public RowDecoder(RecordHandle record) {
    this.type = record.type();
    this.readers = RecordCodec.readers(type, "");
  }

  public Object decode(InternalRow row) {
    return type.construct(BinaryFieldReader.ofRow(row, readers));
  }
}
