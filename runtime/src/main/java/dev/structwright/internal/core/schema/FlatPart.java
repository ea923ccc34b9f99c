package dev.structwright.internal.core.schema;

import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * A value on its way to flat columns: either one column, or something that splits into further
 * parts. This is the one rule between the flat and the nested layout. It decides the names,
 * nullability and metadata of flat columns, and how {@code asNested} and the readers gather them.
 *
 * @param names the column's name if this part is one, else the name it has when kept in one piece,
 *     and then its former names
 * @param aliases those of the names that are made from one of Jackson's
 * @param nullable whether the value itself may be null
 * @param optional whether the value, or anything flattened above it, may be null
 * @param spread how it splits, with the whole prefix from the top; null for a column
 * @param slot whether it is an element of a flattened list or a value of a flattened map
 * @param whenMissing its value where all its columns are absent or null
 */
public record FlatPart(
    List<String> names,
    Set<String> aliases,
    Shape shape,
    boolean nullable,
    boolean optional,
    Metadata metadata,
    @Nullable Spread spread,
    boolean slot,
    @Nullable DefaultValue whenMissing) {

  /** Returns the part for a field of a struct that is not itself flattened. */
  public static FlatPart of(FieldShape field) {
    return of(field, field.spread());
  }

  private static FlatPart of(FieldShape field, @Nullable Spread spread) {
    return new FlatPart(
        field.names(),
        field.aliases(),
        field.shape(),
        field.nullable(),
        field.nullable(),
        field.metadata(),
        spread,
        false,
        field.whenMissing());
  }

  /** Returns the part for a field that is taken in one piece, even if it is flattened in files. */
  public static FlatPart whole(FieldShape field) {
    return of(field, null);
  }

  /** Returns the present name. */
  public String name() {
    return names.get(0);
  }

  /** Returns the present and the former names, without the aliases. */
  public List<String> ownNames() {
    return aliases.isEmpty()
        ? names
        : names.stream().filter(name -> !aliases.contains(name)).toList();
  }

  /** Returns a struct's fields, an array's slots or a map's entries; none for a column. */
  public List<FlatPart> parts() {
    Spread how = spread;
    if (how == null) {
      return List.of();
    }
    if (shape instanceof StructShape struct) {
      return struct.fields().stream().map(field -> field(how, field)).toList();
    }
    if (shape instanceof Shape.Sequence array) {
      return slots(how, array.element(), array.containsNull());
    }
    Shape.Mapping map = (Shape.Mapping) shape;
    return slots(how, map.value(), map.containsNull());
  }

  /** Returns the flat columns, in order. */
  public List<StructField> columns() {
    return leaves()
        .map(leaf -> new StructField(leaf.name(), leaf.shape.flat(), leaf.optional, leaf.metadata))
        .toList();
  }

  /** Returns the parts that are flat columns, in order. */
  public Stream<FlatPart> leaves() {
    return spread == null ? Stream.of(this) : parts().stream().flatMap(FlatPart::leaves);
  }

  /** Whether every column may be null, so that a list slot or a map entry can be left out. */
  public boolean mayBeAbsent() {
    return optional || (spread != null && parts().stream().allMatch(FlatPart::mayBeAbsent));
  }

  /**
   * Whether gathering may give null here. A gathered struct is then null where all its columns are.
   */
  public boolean acceptsNull() {
    return slot ? mayBeStoredEmpty() : nullable;
  }

  /** An earlier version may have left a slot empty, and defaults must not make an item of that. */
  private boolean mayBeStoredEmpty() {
    return optional
        || whenMissing != null
        || (spread != null && parts().stream().allMatch(FlatPart::mayBeStoredEmpty));
  }

  /**
   * Returns the fields of {@code struct} that hold this flattened value in one piece, in the order
   * of its names.
   */
  public List<TypeNode> pieces(TypeNode struct, Names rule) {
    return names.stream()
        .map(name -> TypeMatcher.candidates(struct, name, rule))
        .filter(this::isPiece)
        .map(found -> found.get(0))
        .distinct()
        .toList();
  }

  /**
   * Whether a flattened value is taken in one piece from {@code input}, which has it so under the
   * name {@code piece}. That is so if some flat column is missing, or for a former name if all are.
   */
  public boolean isHeldNested(String piece, NameIndex input) {
    return input.rule().same(piece, name()) ? lacksAColumn(input) : hasNoPartIn(input);
  }

  /** Whether the fields that one name matches hold this flattened value in one piece. */
  public boolean isPiece(List<TypeNode> matches) {
    return matches.size() == 1 && matches.get(0).type().getClass() == shape.nested().getClass();
  }

  /** Whether {@code input} has none of this value's parts, under any name. */
  public boolean hasNoPartIn(NameIndex input) {
    return parts().stream().allMatch(part -> part.isAbsentFrom(input));
  }

  private boolean lacksAColumn(NameIndex input) {
    return spread == null
        ? !isNamedIn(input)
        : parts().stream().anyMatch(part -> part.lacksAColumn(input));
  }

  /**
   * Whether {@code input} has nothing of this value, neither in one piece nor flat, under any name.
   */
  public boolean isAbsentFrom(NameIndex input) {
    return !isNamedIn(input) && hasNoPartIn(input);
  }

  private boolean isNamedIn(NameIndex input) {
    return names.stream().anyMatch(name -> !input.matches(name).isEmpty());
  }

  /**
   * Returns the name in messages. It has no backticks, because its dots are what users see in their
   * files.
   */
  public String label(String parent) {
    return parent.isEmpty() ? name() : parent.replaceFirst("(\\[])+$", "") + "." + name();
  }

  private FlatPart field(Spread how, FieldShape field) {
    Spread inner = field.spread();
    return new FlatPart(
        how.before(field.names()),
        how.aliasesBefore(field.names(), field.aliases()),
        field.shape(),
        field.nullable(),
        optional || field.nullable(),
        inherited(field.metadata()),
        inner == null ? null : inner.inside(how),
        false,
        field.whenMissing());
  }

  private List<FlatPart> slots(Spread how, Shape content, boolean containsNull) {
    List<FlatPart> parts = new ArrayList<>();
    for (String key : how.slots()) {
      Spread fields =
          content instanceof StructShape
              ? new Spread(key + how.separator(), how.separator(), List.of()).inside(how)
              : null;
      parts.add(
          new FlatPart(
              how.before(List.of(key)),
              how.aliasesBefore(List.of(key), Set.of()),
              content,
              containsNull,
              optional || containsNull,
              metadata,
              fields,
              true,
              null));
    }
    return parts;
  }

  private Metadata inherited(Metadata own) {
    return metadata.equals(Metadata.empty())
        ? own
        : new MetadataBuilder().withMetadata(metadata).withMetadata(own).build();
  }
}
