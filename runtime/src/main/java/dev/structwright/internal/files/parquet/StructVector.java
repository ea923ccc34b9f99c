package dev.structwright.internal.files.parquet;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.sql.vectorized.ColumnarArray;
import org.apache.spark.sql.vectorized.ColumnarMap;
import org.apache.spark.unsafe.types.UTF8String;

/** Shows several columns of one batch as a column of structs, without copying them. */
final class StructVector extends ColumnVector {
  private final ColumnVector[] fields;
  private final ColumnVector[] guards;
  private final boolean mayHoldNull;
  private final int size;

  /** A struct is null in the rows where all {@code guards} are null. With no guards it never is. */
  StructVector(DataType type, List<ColumnVector> fields, List<ColumnVector> guards, int size) {
    super(type);
    this.fields = fields.toArray(ColumnVector[]::new);
    this.guards = guards.toArray(ColumnVector[]::new);
    this.mayHoldNull = !guards.isEmpty() && guards.stream().allMatch(ColumnVector::hasNull);
    this.size = size;
  }

  @Override
  public ColumnVector getChild(int ordinal) {
    return fields[ordinal];
  }

  @Override
  public boolean isNullAt(int row) {
    if (!mayHoldNull) {
      return false;
    }
    for (ColumnVector guard : guards) {
      if (!guard.isNullAt(row)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean hasNull() {
    return mayHoldNull && IntStream.range(0, size).anyMatch(this::isNullAt);
  }

  @Override
  public int numNulls() {
    return (int) IntStream.range(0, size).filter(this::isNullAt).count();
  }

  @Override
  public void close() {
    // The reader owns the columns, and closes them itself.
  }

  private static UnsupportedOperationException onlyStructs() {
    return new UnsupportedOperationException("This column holds structs.");
  }

  @Override
  public boolean getBoolean(int row) {
    throw onlyStructs();
  }

  @Override
  public byte getByte(int row) {
    throw onlyStructs();
  }

  @Override
  public short getShort(int row) {
    throw onlyStructs();
  }

  @Override
  public int getInt(int row) {
    throw onlyStructs();
  }

  @Override
  public long getLong(int row) {
    throw onlyStructs();
  }

  @Override
  public float getFloat(int row) {
    throw onlyStructs();
  }

  @Override
  public double getDouble(int row) {
    throw onlyStructs();
  }

  @Override
  public Decimal getDecimal(int row, int precision, int scale) {
    throw onlyStructs();
  }

  @Override
  public UTF8String getUTF8String(int row) {
    throw onlyStructs();
  }

  @Override
  public byte[] getBinary(int row) {
    throw onlyStructs();
  }

  @Override
  public ColumnarArray getArray(int row) {
    throw onlyStructs();
  }

  @Override
  public ColumnarMap getMap(int row) {
    throw onlyStructs();
  }
}
