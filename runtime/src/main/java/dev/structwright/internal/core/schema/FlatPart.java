package dev.structwright.internal.core.schema;

import dev.structwright.internal.core.path.NameIndex;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * A value on its way to flat columns: either one column, or something that splits into further
 * parts. This is the one rule between the flat and the nested layout. It decides the names,
 * nullability and metadata of flat columns, and how {@code asNested} and the readers gather them.
 *
 * @param name the column's name if this part is one, else the name it has when kept in one piece
 * @param nullable whether the value itself may be null
 * @param optional whether the value, or anything flattened above it, may be null
 * @param spread how it splits, with the whole prefix from the top; null for a column
 * @param slot whether it is an element of a flattened list or a value of a flattened map
 */
public record FlatPart(
    String name,
    Shape shape,
    boolean nullable,
    boolean optional,
    Metadata metadata,
    @Nullable Spread spread,
    boolean slot) {

  /** Returns the part for a field of a struct that is not itself flattened. */
  public static FlatPart of(FieldShape field) {
    return new FlatPart(
        field.name(),
        field.shape(),
        field.nullable(),
        field.nullable(),
        field.metadata(),
        field.spread(),
        false);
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

  /**
   * Whether gathering may give null here. A gathered struct is then null where all its columns are.
   */
  public boolean acceptsNull() {
    return slot ? mayBeAbsent() : nullable;
  }

  /**
   * Whether a flattened value is taken in one piece from {@code input}, which has {@code whole}
   * under its name. That is so if the piece is of the right kind and some flat column is missing.
   */
  public boolean isHeldNested(List<TypeNode> whole, NameIndex input) {
    return whole.size() == 1
        && whole.get(0).type().getClass() == shape.nested().getClass()
        && columns().stream().anyMatch(column -> input.matches(column.name()).isEmpty());
  }

  /**
   * Returns the name in messages. It has no backticks, because its dots are what users see in their
   * files.
   */
  public String label(String parent) {
    return parent.isEmpty() ? name : parent.replaceFirst("(\\[])+$", "") + "." + name;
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
            : new Spread(prefix + inner.prefix(), inner.separator(), inner.slots()),
        false);
  }

  private List<FlatPart> slots(Spread how, Shape content, boolean containsNull) {
    List<FlatPart> parts = new ArrayList<>();
    for (String key : how.slots()) {
      String start = how.prefix() + key;
      Spread fields =
          content instanceof StructShape
              ? new Spread(start + how.separator(), how.separator(), List.of())
              : null;
      parts.add(
          new FlatPart(
              start, content, containsNull, optional || containsNull, metadata, fields, true));
    }
    return parts;
  }

  private Metadata inherited(Metadata own) {
    return metadata.equals(Metadata.empty())
        ? own
        : new MetadataBuilder().withMetadata(metadata).withMetadata(own).build();
  }
}
