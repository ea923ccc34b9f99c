package dev.structwright.internal.core.schema;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * A value on its way to flat columns: either one column, or something that splits into further
 * parts. This is the one place that decides the names, nullability and metadata of flat columns.
 *
 * @param name the column's name if this part is one, else the name it has when kept in one piece
 * @param nullable whether the value itself may be null
 * @param optional whether the value, or anything flattened above it, may be null
 * @param spread how it splits, with the whole prefix from the top; null for a column
 */
public record FlatPart(
    String name,
    Shape shape,
    boolean nullable,
    boolean optional,
    Metadata metadata,
    @Nullable Spread spread) {

  /** Returns the part for a field of a struct that is not itself flattened. */
  public static FlatPart of(FieldShape field) {
    return new FlatPart(
        field.name(),
        field.shape(),
        field.nullable(),
        field.nullable(),
        field.metadata(),
        field.spread());
  }

  /** Returns a struct's fields, an array's slots or a map's entries; none for a column. */
  public List<FlatPart> parts() {
    Spread how = spread;
    if (how == null) {
      return List.of();
    }
    if (shape instanceof StructShape struct) {
      return struct.fields().stream().map(field -> field(how.prefix(), field)).toList();
    }
    if (shape instanceof Shape.Sequence array) {
      return slots(how, array.element(), array.containsNull());
    }
    Shape.Mapping map = (Shape.Mapping) shape;
    return slots(how, map.value(), map.containsNull());
  }

  /** Returns the flat columns, in order. */
  public List<StructField> columns() {
    if (spread == null) {
      return List.of(new StructField(name, shape.flat(), optional, metadata));
    }
    return parts().stream().flatMap(part -> part.columns().stream()).toList();
  }

  /** Whether every column may be null, so that a list slot or a map entry can be left out. */
  public boolean mayBeAbsent() {
    return optional || (spread != null && parts().stream().allMatch(FlatPart::mayBeAbsent));
  }

  private FlatPart field(String prefix, FieldShape field) {
    Spread inner = field.spread();
    return new FlatPart(
        prefix + field.name(),
        field.shape(),
        field.nullable(),
        optional || field.nullable(),
        inherited(field.metadata()),
        inner == null
            ? null
            : new Spread(prefix + inner.prefix(), inner.separator(), inner.slots()));
  }

  private List<FlatPart> slots(Spread how, Shape content, boolean containsNull) {
    List<FlatPart> parts = new ArrayList<>();
    for (String slot : how.slots()) {
      String start = how.prefix() + slot;
      Spread fields =
          content instanceof StructShape
              ? new Spread(start + how.separator(), how.separator(), List.of())
              : null;
      parts.add(
          new FlatPart(start, content, containsNull, optional || containsNull, metadata, fields));
    }
    return parts;
  }

  private Metadata inherited(Metadata own) {
    return metadata.equals(Metadata.empty())
        ? own
        : new MetadataBuilder().withMetadata(metadata).withMetadata(own).build();
  }
}
