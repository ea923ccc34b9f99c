package dev.structwright.internal.classic.encode;

import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.encode.FieldReader;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** Reads a record's components from a row whose fields are in the record's order. */
final class RowFieldReader extends FieldReader {
  private final InternalRow row;
  private final SlotReader<?>[] fields;

  RowFieldReader(InternalRow row, SlotReader<?>[] fields, String path) {
    super(path);
    this.row = row;
    this.fields = fields;
  }

  /** Spark's getters would give 0 for a null. */
  private InternalRow present(int index) {
    if (row.isNullAt(index)) {
      throw Nullability.refusal(fields[index].path);
    }
    return row;
  }

  @Override
  public boolean readBoolean(int index) {
    return present(index).getBoolean(index);
  }

  @Override
  public byte readByte(int index) {
    return present(index).getByte(index);
  }

  @Override
  public short readShort(int index) {
    return present(index).getShort(index);
  }

  @Override
  public int readInt(int index) {
    return present(index).getInt(index);
  }

  @Override
  public long readLong(int index) {
    return present(index).getLong(index);
  }

  @Override
  public float readFloat(int index) {
    return present(index).getFloat(index);
  }

  @Override
  public double readDouble(int index) {
    return present(index).getDouble(index);
  }

  @Override
  public @Nullable String readString(int index) {
    return row.isNullAt(index)
        ? (String) fields[index].absent()
        : Texts.read(row.getUTF8String(index), fields[index].path);
  }

  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <V> @Nullable V read(int index) {
    return (V) fields[index].read(row, index);
  }
}
