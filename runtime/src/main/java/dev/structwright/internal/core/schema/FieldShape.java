package dev.structwright.internal.core.schema;

import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** A field of a struct. With a {@code spread} it is several columns in the flat layout. */
public record FieldShape(
    String name, Shape shape, boolean nullable, Metadata metadata, @Nullable Spread spread) {

  /** Returns the field as it stands in the nested schema. */
  public StructField nested() {
    return new StructField(name, shape.nested(), nullable, metadata);
  }
}
