package dev.structwright.internal.encode;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives generated code the arguments for a record's constructor. A reference is null only where the
 * component allows it. That is not annotated, so that generated code passes users' null checkers.
 *
 * <p>A reader of stored rows overrides the method for each primitive, so that no value is boxed.
 */
@org.jspecify.annotations.NullUnmarked
public abstract class FieldReader {
  /** The path of the record being read. */
  final String path;

  protected FieldReader(String path) {
    this.path = path;
  }

  /** Returns a reader of Java values. */
  public static FieldReader of(IntFunction<@Nullable Object> values, String path) {
    return new FieldReader(path) {
      @Override
      @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
      public <V> V read(int index) {
        return (V) values.apply(index);
      }
    };
  }

  public boolean readBoolean(int index) {
    return read(index);
  }

  public byte readByte(int index) {
    return read(index);
  }

  public short readShort(int index) {
    return read(index);
  }

  public int readInt(int index) {
    return read(index);
  }

  public long readLong(int index) {
    return read(index);
  }

  public float readFloat(int index) {
    return read(index);
  }

  public double readDouble(int index) {
    return read(index);
  }

  public String readString(int index) {
    return read(index);
  }

  /** Reads a component of any other type, which generated code names. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public abstract <V> V read(int index);
}
