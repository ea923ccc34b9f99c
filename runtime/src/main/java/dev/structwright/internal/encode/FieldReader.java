package dev.structwright.internal.encode;

/**
 * Gives generated code the arguments for a record's constructor. A reference is null only where the
 * component allows it. That is not annotated, so that generated code passes users' null checkers.
 */
@org.jspecify.annotations.NullUnmarked
public abstract class FieldReader {
  protected FieldReader() {}

  /** Returns the path of the record being read. */
  protected abstract String path();

  public abstract boolean readBoolean(int index);

  public abstract byte readByte(int index);

  public abstract short readShort(int index);

  public abstract int readInt(int index);

  public abstract long readLong(int index);

  public abstract float readFloat(int index);

  public abstract double readDouble(int index);

  public abstract String readString(int index);

  /** Reads a component of any other type, which generated code names. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public abstract <V> V read(int index);
}
