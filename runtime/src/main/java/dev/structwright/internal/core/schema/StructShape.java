package dev.structwright.internal.core.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The shape of a struct. Both schemas are worked out once. */
public final class StructShape implements Shape {
  private final List<FieldShape> fields;
  private final StructType nested;
  private final Set<Substitute> substitutes = EnumSet.noneOf(Substitute.class);
  private volatile @Nullable StructType flat;

  public StructShape(List<FieldShape> fields) {
    this.fields = List.copyOf(fields);
    this.nested =
        new StructType(fields.stream().map(FieldShape::nested).toArray(StructField[]::new));
    for (FieldShape field : fields) {
      Arrays.stream(Substitute.values()).filter(field.shape()::has).forEach(substitutes::add);
      for (String name : field.formerNames()) {
        substitutes.add(field.aliases().contains(name) ? Substitute.ALIAS : Substitute.FORMER_NAME);
      }
      if (field.whenMissing() != null) {
        substitutes.add(Substitute.DEFAULT);
      }
    }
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
  public boolean has(Substitute kind) {
    return substitutes.contains(kind);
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
