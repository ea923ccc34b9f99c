package dev.structwright.internal.classic.shim;

import org.apache.spark.sql.types.ObjectType;
import org.jspecify.annotations.Nullable;

/**
 * The type of a record inside a plan.
 *
 * <p>To generated code it is {@code Object}, because that code cannot name a package-private class.
 * To the optimizer it differs from record to record, because the optimizer drops an encoding that
 * is followed by a decoding to the same type.
 */
public final class RecordObjectType extends ObjectType {
  private static final long serialVersionUID = 1L;

  private final String record;

  public RecordObjectType(Class<?> record) {
    this(record.getName());
  }

  /** Takes a name that no other Java type has. */
  public RecordObjectType(String name) {
    super(Object.class);
    this.record = name;
  }

  @Override
  public boolean canEqual(Object other) {
    return other instanceof RecordObjectType;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RecordObjectType type && record.equals(type.record);
  }

  @Override
  public int hashCode() {
    return record.hashCode();
  }

  @Override
  public String simpleString() {
    return record;
  }
}
