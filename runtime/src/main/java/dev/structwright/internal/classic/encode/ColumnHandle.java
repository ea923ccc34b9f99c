package dev.structwright.internal.classic.encode;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.FieldShape;
import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.encode.Accessor;
import dev.structwright.internal.encode.Component;
import dev.structwright.internal.encode.RecordHandle;
import java.io.Serializable;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * One column of a record, for Spark's generated code.
 *
 * @param kept the column's type, without the nested fields that the query does not read
 */
public record ColumnHandle(RecordHandle record, int index, DataType kept) implements Serializable {
  public Accessor<Object> accessor() {
    return component().accessor();
  }

  /** Returns an encoder of values that are not null, for one thread. */
  @SuppressWarnings("unchecked") // The values come from the same component.
  public Codec.ValueEncoder<Object> encoder() {
    return (Codec.ValueEncoder<Object>) Codec.of(component().slot().type()).encoder(path(), kept);
  }

  /** Returns what a null component is stored as, which is null, unless it is refused. */
  public @Nullable Object encodeNull() {
    if (!field().nullable()) {
      throw Nullability.refusal(path());
    }
    return null;
  }

  FieldShape field() {
    return component().field();
  }

  String path() {
    return FieldPath.quote(field().name());
  }

  private Component component() {
    return record.type().components().get(index);
  }
}
