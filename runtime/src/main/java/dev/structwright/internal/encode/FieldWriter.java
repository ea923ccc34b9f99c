package dev.structwright.internal.encode;

import org.jspecify.annotations.Nullable;

/** Takes a record's components from generated code. */
public abstract class FieldWriter {
  protected FieldWriter() {}

  public abstract void writeBoolean(int index, boolean value);

  public abstract void writeByte(int index, byte value);

  public abstract void writeShort(int index, short value);

  public abstract void writeInt(int index, int value);

  public abstract void writeLong(int index, long value);

  public abstract void writeFloat(int index, float value);

  public abstract void writeDouble(int index, double value);

  public abstract void writeString(int index, @Nullable String value);

  /** Writes a component of any other type. */
  public abstract void write(int index, @Nullable Object value);
}
