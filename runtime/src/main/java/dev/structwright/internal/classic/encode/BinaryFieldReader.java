package dev.structwright.internal.classic.encode;

import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.encode.FieldReader;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Reads a record's components where they lie in Spark's binary format: null bits, then a word for
 * each field. It spares the row and string objects that Spark's getters make on the way.
 */
final class BinaryFieldReader extends FieldReader {
  private final byte[] bytes;
  private final long start;
  private final int size;
  private final SlotReader<?>[] fields;
  private @Nullable UnsafeRow row;

  private BinaryFieldReader(
      byte[] bytes, long start, int size, SlotReader<?>[] fields, String path) {
    super(path);
    this.bytes = bytes;
    this.start = start;
    this.size = size;
    this.fields = fields;
  }

  /** Returns the quickest reader of a row, which may have further columns after the record's. */
  static FieldReader ofRow(InternalRow in, SlotReader<?>[] fields) {
    if (in instanceof UnsafeRow row
        && row.numFields() == fields.length
        && row.getBaseObject() instanceof byte[] bytes) {
      BinaryFieldReader reader =
          new BinaryFieldReader(bytes, row.getBaseOffset(), row.getSizeInBytes(), fields, "");
      reader.row = row;
      return reader;
    }
    return new RowFieldReader(in, fields, "");
  }

  /** Returns the quickest reader of the struct at {@code ordinal}, which is not null. */
  static FieldReader ofStruct(
      SpecializedGetters in, int ordinal, SlotReader<?>[] fields, String path) {
    if (in instanceof UnsafeArrayData array && array.getBaseObject() instanceof byte[] bytes) {
      long place = array.getLong(ordinal);
      return new BinaryFieldReader(
          bytes, array.getBaseOffset() + offset(place), (int) place, fields, path);
    }
    if (in instanceof UnsafeRow row && row.getBaseObject() instanceof byte[] bytes) {
      long place = row.getLong(ordinal);
      return new BinaryFieldReader(
          bytes, row.getBaseOffset() + offset(place), (int) place, fields, path);
    }
    return new RowFieldReader(in.getStruct(ordinal, fields.length), fields, path);
  }

  /**
   * A value of variable length has its offset in the high half of its word, and its size in the
   * low.
   */
  private static int offset(long place) {
    return (int) (place >> Integer.SIZE);
  }

  private boolean isNull(int index) {
    return (Platform.getLong(bytes, start + (index >> 6) * (long) Long.BYTES) & (1L << index)) != 0;
  }

  private long word(int index) {
    return start + (((fields.length + 63L) >> 6) + index) * Long.BYTES;
  }

  private long present(int index) {
    if (isNull(index)) {
      throw Nullability.refusal(fields[index].path);
    }
    return word(index);
  }

  @Override
  public boolean readBoolean(int index) {
    return Platform.getBoolean(bytes, present(index));
  }

  @Override
  public byte readByte(int index) {
    return Platform.getByte(bytes, present(index));
  }

  @Override
  public short readShort(int index) {
    return Platform.getShort(bytes, present(index));
  }

  @Override
  public int readInt(int index) {
    return Platform.getInt(bytes, present(index));
  }

  @Override
  public long readLong(int index) {
    return Platform.getLong(bytes, present(index));
  }

  @Override
  public float readFloat(int index) {
    return Platform.getFloat(bytes, present(index));
  }

  @Override
  public double readDouble(int index) {
    return Platform.getDouble(bytes, present(index));
  }

  @Override
  public @Nullable String readString(int index) {
    if (isNull(index)) {
      return (String) fields[index].absent();
    }
    long place = Platform.getLong(bytes, word(index));
    return Texts.read(bytes, start + offset(place), (int) place, fields[index].path);
  }

  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <V> @Nullable V read(int index) {
    UnsafeRow known = row;
    if (known == null) {
      known = new UnsafeRow(fields.length);
      known.pointTo(bytes, start, size);
      row = known;
    }
    return (V) fields[index].read(known, index);
  }
}
