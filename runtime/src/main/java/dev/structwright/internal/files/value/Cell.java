package dev.structwright.internal.files.value;

import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.conform.Defaults;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.files.BadRow;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * A place for one value of a row that is being read: a flat column, or a flattened component, whose
 * parts have the cells that follow it. Parts are gathered by the rules of {@link FlatPart}. Each
 * former name has a cell too, directly after the one that it stands in for.
 */
public final class Cell {
  /** A null that the file spelled out. */
  static final Object NULL = new Object();

  private final CellIndex owner;
  private final @Nullable Cell outer;
  private final int position;
  private final FlatPart part;
  private final ValueType<?> type;
  private final String label;
  private final String path;
  private final boolean nullable;
  private final int index;
  private final int firstPart;
  private final int end;
  private final @Nullable Cell present;
  private final boolean alias;
  private final @Nullable Object whenMissing;
  private final Cell[] parts;
  private final @Nullable Operation collector;
  private @Nullable ValueParser parser;

  /**
   * Makes the part at {@code position} in {@code outer}, and adds it and its own parts to the
   * owner. The whole record has no {@code outer}, and takes no place among the values.
   */
  Cell(
      CellIndex owner,
      @Nullable Cell outer,
      int position,
      FlatPart part,
      ValueType<?> declared,
      String path) {
    this(owner, outer, position, part, declared, path, null);
  }

  private Cell(
      CellIndex owner,
      @Nullable Cell outer,
      int position,
      FlatPart part,
      ValueType<?> declared,
      String path,
      @Nullable Cell present) {
    this.present = present;
    this.alias = present != null && present.part.aliases().contains(part.name());
    this.whenMissing =
        part.whenMissing() == null ? null : Defaults.of(part.whenMissing(), part.shape().nested());
    this.owner = owner;
    this.outer = outer;
    this.position = position;
    this.part = part;
    this.type = declared.unwrapped();
    this.label = part.label(owner.column);
    this.path = path;
    this.nullable = part.acceptsNull();
    this.index = owner.cells.size();
    if (outer != null) {
      owner.cells.add(this);
    }
    for (String name : part.names().subList(1, part.names().size())) {
      FlatPart former =
          new FlatPart(
              List.of(name),
              Set.of(),
              part.shape(),
              true,
              true,
              part.metadata(),
              null,
              false,
              null);
      new Cell(owner, outer, position, former, declared, path, this);
    }
    this.firstPart = owner.cells.size();
    List<FlatPart> inner = part.parts();
    this.parts = new Cell[inner.size()];
    for (int i = 0; i < parts.length; i++) {
      ValueType<?> content;
      String step;
      if (type instanceof RecordType<?> record) {
        content = record.components().get(i).slot().type();
        step = FieldPath.child(path, record.components().get(i).field().name());
      } else if (type instanceof SequenceType<?, ?> sequence) {
        content = sequence.element().type();
        step = path + "[]";
      } else {
        content = ((MappingType<?, ?>) type).value().type();
        step = path + "{}";
      }
      parts[i] = new Cell(owner, this, i, inner.get(i), content, step);
    }
    this.end = owner.cells.size();
    this.collector =
        part.spread() == null || type instanceof RecordType
            ? null
            : Conformer.collector(part, label);
  }

  /** Returns the name in files. */
  public String name() {
    return part.name();
  }

  /** Returns the name in files, and then the former ones other than Jackson's. */
  public List<String> ownNames() {
    return part.ownNames();
  }

  /**
   * Whether its name is one of Jackson's. Its value may then be a {@link BadRow}, which counts only
   * if no earlier name gives the value.
   */
  public boolean isAlias() {
    return alias;
  }

  /**
   * Whether it is an alias of a column that a partition folder names, and is therefore not read.
   */
  public boolean yieldsTo(Map<Cell, @Nullable Object> folders) {
    return alias && folders.containsKey(present);
  }

  /** Returns the name in messages. */
  public String label() {
    return label;
  }

  /** Returns the path by which decoding names the value. */
  public String path() {
    return path;
  }

  public int index() {
    return index;
  }

  public boolean isColumn() {
    return present().part.spread() == null;
  }

  /** Returns the cell that this one is a former name of, or else this one. */
  public Cell present() {
    return present == null ? this : present;
  }

  /** Whether it is a component of the record itself, and not of a flattened one. */
  public boolean isComponent() {
    return outer != null && outer.outer == null;
  }

  /**
   * Whether it is a column that holds one scalar field: outside any list or map, and with no former
   * name or default on the way.
   */
  public boolean isScalarField() {
    return part.shape() instanceof Shape.Scalar && isField();
  }

  private boolean isField() {
    return outer == null
        || (outer.type instanceof RecordType
            && outer.isField()
            && part.ownNames().size() == 1
            && whenMissing == null);
  }

  /** Returns this field's value in {@code row}, which is in the nested layout. */
  public @Nullable Object valueIn(InternalRow row) {
    if (outer == null) {
      return row;
    }
    InternalRow holder = (InternalRow) outer.valueIn(row);
    return holder == null || holder.isNullAt(position) ? null : holder.get(position, dataType());
  }

  /** Whether a row can do without it. */
  public boolean isOptional() {
    return part.optional();
  }

  /**
   * Whether a null here can give way to a default, its own or that of a flattened value around it.
   */
  public boolean hasDefault() {
    return present().whenMissing != null || (outer != null && outer.hasDefault());
  }

  /** Whether a default stands in for this column in a file that has only the {@code found} ones. */
  public boolean takesDefault(Set<Cell> found) {
    return whenMissing != null
        ? found.stream().noneMatch(cell -> cell.index >= index && cell.index < end)
        : outer != null && outer.takesDefault(found);
  }

  public DataType dataType() {
    return part.shape().nested();
  }

  /**
   * Makes the parser on first use, because a flattened component's parser has cells of its own,
   * which few files need.
   */
  public ValueParser parser() {
    if (parser == null) {
      parser = ValueParser.of(type, label, owner.settings);
    }
    return parser;
  }

  boolean isUnset(@Nullable Object[] values) {
    return IntStream.range(index, firstPart).allMatch(i -> values[i] == null)
        && partsAreNull(values);
  }

  private boolean partsAreNull(@Nullable Object[] values) {
    for (int i = firstPart; i < end; i++) {
      if (values[i] != null && values[i] != NULL) {
        return false;
      }
    }
    return true;
  }

  /** Returns the nested value. */
  private @Nullable Object value(@Nullable Object[] values) {
    Object value = part.spread() == null ? values[index] : gather(values);
    return value != null && value != NULL ? value : substitute(values);
  }

  /** Returns what stands for a null: the value under a former name, or the default. */
  private @Nullable Object substitute(@Nullable Object[] values) {
    Object value = former(values);
    if (value == null && whenMissing == null && !nullable) {
      throw ValueParser.nullAt(label);
    }
    return value == null ? whenMissing : value;
  }

  private @Nullable Object former(@Nullable Object[] values) {
    for (int i = index + 1; i < firstPart; i++) {
      if (values[i] instanceof BadRow fault) {
        throw fault;
      }
      if (values[i] != null && values[i] != NULL) {
        return values[i];
      }
    }
    return null;
  }

  private @Nullable Object gather(@Nullable Object[] values) {
    Object whole = values[index];
    if (partsAreNull(values)) {
      if (whole != null
          || (nullable && collector == null)
          || whenMissing != null
          || former(values) != null) {
        return whole;
      }
    } else if (whole != null && whole != NULL) {
      throw new BadRow(
          label, null, "It is given both in one piece and as flat keys. Remove one of them.");
    }
    @Nullable Object[] gathered = partValues(values);
    return collector == null ? new GenericInternalRow(gathered) : collector.apply(gathered);
  }

  @Nullable Object[] partValues(@Nullable Object[] values) {
    @Nullable Object[] gathered = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      gathered[i] = parts[i].value(values);
    }
    return gathered;
  }
}
