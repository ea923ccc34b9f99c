package dev.structwright.internal.classic.encode;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.encode.FieldWriter;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.ValueType;
import java.util.Collection;
import java.util.Iterator;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.bitset.BitSetMethods;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * Writes the elements of an array of records that have only primitives and strings. Spark's writers
 * fetch the buffer and the cursor anew for every field, which is most of the work for such a
 * record. This one keeps both until the array ends.
 */
final class FlatRecordsWriter<T> extends FieldWriter {
  private final RecordType<T> type;
  private final UnsafeWriter out;
  private final String[] paths;
  private final int fixedSize;
  private byte[] buffer = new byte[0];
  private int cursor;
  private int start;

  private FlatRecordsWriter(RecordType<T> type, UnsafeWriter out, String path) {
    this.type = type;
    this.out = out;
    this.paths =
        type.components().stream()
            .map(component -> FieldPath.child(path, component.field().name()))
            .toArray(String[]::new);
    this.fixedSize = Long.BYTES * (1 + paths.length);
  }

  /**
   * Returns the writer, or null unless {@code type} is such a record, all of it is kept, and one
   * word holds its null bits.
   */
  static <T> @Nullable FlatRecordsWriter<T> of(
      ValueType<T> type, UnsafeWriter out, String path, DataType kept) {
    return type instanceof RecordType<T> record
            && !record.isSealed()
            && !record.components().isEmpty()
            && record.components().size() <= Long.SIZE
            && ((StructType) kept).length() == record.components().size()
            && record.components().stream()
                .allMatch(
                    component ->
                        component.isPrimitive()
                            || ScalarType.is(component.slot().type(), String.class))
        ? new FlatRecordsWriter<>(record, out, path)
        : null;
  }

  /**
   * Fills an array that was initialized at {@code array}, and leaves its null elements to {@code
   * nulls}.
   */
  void append(Collection<T> elements, int size, int array, SlotWriter<T> nulls) {
    Iterator<T> records = elements.iterator();
    long places = (long) array + UnsafeArrayData.calculateHeaderPortionInBytes(size);
    buffer = out.getBuffer();
    cursor = out.cursor();
    for (int i = 0; i < size; i++) {
      T record = records.next();
      if (record == null) {
        nulls.writeNull(i);
        continue;
      }
      reserve(fixedSize);
      start = cursor;
      cursor += fixedSize;
      Platform.putLong(buffer, start, 0);
      type.writeAll(record, this);
      Platform.putLong(
          buffer,
          places + (long) i * Long.BYTES,
          BinaryFieldWriter.place(start - array, cursor - start));
    }
    out.increaseCursor(cursor - out.cursor());
  }

  private void reserve(int bytes) {
    if (cursor - Platform.BYTE_ARRAY_OFFSET > buffer.length - bytes) {
      out.increaseCursor(cursor - out.cursor());
      out.grow(bytes);
      buffer = out.getBuffer();
    }
  }

  private long word(int index) {
    return start + (index + 1L) * Long.BYTES;
  }

  /** Spark compares rows by their bytes, so what a value leaves of its word must be zero. */
  private long cleared(int index) {
    Platform.putLong(buffer, word(index), 0);
    return word(index);
  }

  @Override
  public void writeBoolean(int index, boolean value) {
    Platform.putBoolean(buffer, cleared(index), value);
  }

  @Override
  public void writeByte(int index, byte value) {
    Platform.putByte(buffer, cleared(index), value);
  }

  @Override
  public void writeShort(int index, short value) {
    Platform.putShort(buffer, cleared(index), value);
  }

  @Override
  public void writeInt(int index, int value) {
    Platform.putInt(buffer, cleared(index), value);
  }

  @Override
  public void writeLong(int index, long value) {
    Platform.putLong(buffer, word(index), value);
  }

  @Override
  public void writeFloat(int index, float value) {
    Platform.putFloat(buffer, cleared(index), value);
  }

  @Override
  public void writeDouble(int index, double value) {
    Platform.putDouble(buffer, word(index), value);
  }

  @Override
  public void writeString(int index, @Nullable String value) {
    if (value != null && value.length() <= Texts.SHORT) {
      reserve(Ascii.padded(value.length()));
      if (Ascii.copy(value, buffer, cursor)) {
        endText(index, value.length());
        return;
      }
    }
    write(index, value);
  }

  /** Writes a string that is null, long or not ASCII. The record has no other references. */
  @Override
  public void write(int index, @Nullable Object value) {
    if (value == null) {
      type.components().get(index).slot().checkNull(paths[index]);
      BitSetMethods.set(buffer, start, index);
      Platform.putLong(buffer, word(index), 0);
      return;
    }
    UTF8String text = Texts.utf8((String) value, paths[index]);
    int padded = Ascii.padded(text.numBytes());
    reserve(padded);
    if (padded > 0) {
      Platform.putLong(buffer, (long) cursor + padded - Long.BYTES, 0);
    }
    text.writeToMemory(buffer, cursor);
    endText(index, text.numBytes());
  }

  private void endText(int index, int size) {
    Platform.putLong(buffer, word(index), BinaryFieldWriter.place(cursor - start, size));
    cursor += Ascii.padded(size);
  }
}
