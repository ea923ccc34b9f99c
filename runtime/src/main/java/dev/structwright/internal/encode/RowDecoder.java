package dev.structwright.internal.encode;

import org.apache.spark.sql.catalyst.InternalRow;

/** Makes records from rows in the record's own layout. */
public final class RowDecoder {
  private final RecordType<?> type;
  private final SlotReader<?>[] readers;

  RowDecoder(RecordType<?> type) {
    this.type = type;
    this.readers = type.readers("");
  }

  public Object decode(InternalRow row) {
    return type.construct(BinaryFieldReader.ofRow(row, readers));
  }
}
