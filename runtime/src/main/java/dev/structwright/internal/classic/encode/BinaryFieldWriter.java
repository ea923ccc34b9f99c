package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.FieldWriter;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;

/** Writes a record's components in Spark's binary format. */
final class BinaryFieldWriter extends FieldWriter {
  private final UnsafeRowWriter out;
  private final SlotWriter<?>[] fields;
  private final int nullBytes;
  private int start;

  BinaryFieldWriter(UnsafeRowWriter out, SlotWriter<?>[] fields) {
    this.out = out;
    this.fields = fields;
    this.nullBytes = UnsafeRow.calculateBitSetWidthInBytes(fields.length);
  }

  /** Returns the word of a value of variable length: its offset, then its size in the low half. */
  static long place(int offset, int size) {
    return ((long) offset << Integer.SIZE) | size;
  }

  /** Makes room for a record's fields at the cursor, and returns where that was. */
  int begin() {
    start = out.cursor();
    out.resetRowWriter();
    return start;
  }

  @Override
  public void writeBoolean(int index, boolean value) {
    out.write(index, value);
  }

  @Override
  public void writeByte(int index, byte value) {
    out.write(index, value);
  }

  @Override
  public void writeShort(int index, short value) {
    out.write(index, value);
  }

  @Override
  public void writeInt(int index, int value) {
    out.write(index, value);
  }

  @Override
  public void writeLong(int index, long value) {
    out.write(index, value);
  }

  @Override
  public void writeFloat(int index, float value) {
    out.write(index, value);
  }

  @Override
  public void writeDouble(int index, double value) {
    out.write(index, value);
  }

  @Override
  public void writeString(int index, @Nullable String value) {
    if (value == null) {
      fields[index].writeNull(index);
    } else if (Texts.appendAscii(out, value)) {
      long place = place(out.cursor() - start, value.length());
      Platform.putLong(out.getBuffer(), start + nullBytes + (long) index * Long.BYTES, place);
      out.increaseCursor(Ascii.padded(value.length()));
    } else {
      write(index, value);
    }
  }

  @SuppressWarnings("unchecked") // Generated code passes each component to its own index.
  @Override
  public void write(int index, @Nullable Object value) {
    ((SlotWriter<Object>) fields[index]).write(index, value);
  }
}
