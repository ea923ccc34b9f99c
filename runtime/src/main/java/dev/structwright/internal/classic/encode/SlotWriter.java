package dev.structwright.internal.classic.encode;

import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.Slot;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeWriter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/** Writes a value or a null into a {@link Slot}. */
final class SlotWriter<T> {
  private final Slot<T> slot;
  private final UnsafeWriter out;
  private final Codec.ValueWriter<T> writer;
  private final DataType type;
  private final int width;
  private final boolean isString;
  final String path;

  SlotWriter(Slot<T> slot, UnsafeWriter out, String path, DataType kept) {
    this.slot = slot;
    this.out = out;
    this.path = path;
    this.isString = ScalarType.is(slot.type(), String.class);
    this.writer = Codec.of(slot.type()).writer(out, path, kept);
    this.type = kept;
    this.width = width(type);
  }

  /** Returns the bytes that an array gives each element in its fixed part. */
  static int width(DataType type) {
    return UnsafeRow.isFixedLength(type) ? type.defaultSize() : Long.BYTES;
  }

  /** Strings are written directly, because a call that meets many classes cannot be inlined. */
  void write(int ordinal, @Nullable T value) {
    if (value == null) {
      writeNull(ordinal);
    } else if (isString) {
      Texts.write(out, ordinal, (String) value, path);
    } else {
      writer.write(ordinal, value);
    }
  }

  void writeNull(int ordinal) {
    slot.checkNull(path);
    // Spark groups and joins by comparing bytes, so a null must be written just as Spark writes it.
    if (out instanceof UnsafeRowWriter row && type instanceof DecimalType decimal) {
      row.write(ordinal, (Decimal) null, decimal.precision(), decimal.scale());
      return;
    }
    switch (width) {
      case Byte.BYTES -> out.setNull1Bytes(ordinal);
      case Short.BYTES -> out.setNull2Bytes(ordinal);
      case Integer.BYTES -> out.setNull4Bytes(ordinal);
      default -> out.setNull8Bytes(ordinal);
    }
  }
}
