package dev.structwright.internal.core.schema;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The shape of a struct. Both schemas are worked out once. */
public final class StructShape implements Shape {
  private final List<FieldShape> fields;
  private final StructType nested;
  private volatile @Nullable StructType flat;

  public StructShape(List<FieldShape> fields) {
    this.fields = List.copyOf(fields);
    this.nested =
        new StructType(fields.stream().map(FieldShape::nested).toArray(StructField[]::new));
  }

  /** Returns the shape of {@code type}, in which nothing is spread. */
  public static StructShape of(StructType type) {
    List<FieldShape> fields = new ArrayList<>();
    for (StructField field : type.fields()) {
      fields.add(
          new FieldShape(
              field.name(), Shape.of(field.dataType()), field.nullable(), field.metadata(), null));
    }
    return new StructShape(fields);
  }

  public List<FieldShape> fields() {
    return fields;
  }

  @Override
  public StructType nested() {
    return nested;
  }

  @Override
  public StructType flat() {
    StructType known = flat;
    if (known == null) {
      known =
          new StructType(
              fields.stream()
                  .flatMap(field -> FlatPart.of(field).columns().stream())
                  .toArray(StructField[]::new));
      flat = known;
    }
    return known;
  }
}
