package dev.structwright.internal.encode;

/**
 * Calls one accessor of a record. Each is a tiny class of its own, which the JIT inlines into
 * Spark's generated code however wide the record is.
 */
@org.jspecify.annotations.NullUnmarked
public interface Accessor<T> {
  Object get(T record);

  /** Gives a boolean without a box. */
  interface Truth<T> extends Accessor<T> {
    boolean getBoolean(T record);

    @Override
    default Object get(T record) {
      return getBoolean(record);
    }
  }

  /** Gives a whole number without a box. */
  interface Whole<T> extends Accessor<T> {
    long getLong(T record);

    @Override
    default Object get(T record) {
      return getLong(record);
    }
  }

  /** Gives a floating-point number without a box. */
  interface Floating<T> extends Accessor<T> {
    double getDouble(T record);

    @Override
    default Object get(T record) {
      return getDouble(record);
    }
  }
}
