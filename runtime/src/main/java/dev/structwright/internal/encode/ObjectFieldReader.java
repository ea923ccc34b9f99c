package dev.structwright.internal.encode;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Gives a record's components from Java values, to copy a record with a change. */
@org.jspecify.annotations.NullUnmarked
final class ObjectFieldReader extends FieldReader {
  private final IntFunction<@Nullable Object> values;
  private final String path;

  ObjectFieldReader(IntFunction<@Nullable Object> values, String path) {
    this.values = values;
    this.path = path;
  }

  @Override
  protected String path() {
    return path;
  }

  @Override
  public boolean readBoolean(int index) {
    return (boolean) values.apply(index);
  }

  @Override
  public byte readByte(int index) {
    return (byte) values.apply(index);
  }

  @Override
  public short readShort(int index) {
    return (short) values.apply(index);
  }

  @Override
  public int readInt(int index) {
    return (int) values.apply(index);
  }

  @Override
  public long readLong(int index) {
    return (long) values.apply(index);
  }

  @Override
  public float readFloat(int index) {
    return (float) values.apply(index);
  }

  @Override
  public double readDouble(int index) {
    return (double) values.apply(index);
  }

  @Override
  public String readString(int index) {
    return read(index);
  }

  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <V> V read(int index) {
    return (V) values.apply(index);
  }
}
