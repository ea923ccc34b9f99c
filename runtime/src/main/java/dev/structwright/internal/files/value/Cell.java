package dev.structwright.internal.files.value;

import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.files.BadRow;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * A place for one value of a row that is being read: a flat column, or a flattened component, whose
 * parts have the cells that follow it. Parts are gathered by the rules of {@link FlatPart}.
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
  private final int end;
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
        isColumn() || type instanceof RecordType ? null : Conformer.collector(part, label);
  }

  /** Returns the name in files. */
  public String name() {
    return part.name();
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
    return part.spread() == null;
  }

  /** Whether it is a component of the record itself, and not of a flattened one. */
  public boolean isComponent() {
    return outer != null && outer.outer == null;
  }

  /** Whether it is a column that holds one scalar field, outside any list or map. */
  public boolean isScalarField() {
    return part.shape() instanceof Shape.Scalar && isField();
  }

  private boolean isField() {
    return outer == null || (outer.type instanceof RecordType && outer.isField());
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
    return values[index] == null && partsAreNull(values);
  }

  private boolean partsAreNull(@Nullable Object[] values) {
    for (int i = index + 1; i < end; i++) {
      if (values[i] != null && values[i] != NULL) {
        return false;
      }
    }
    return true;
  }

  /** Returns the nested value. */
  private @Nullable Object value(@Nullable Object[] values) {
    Object value = isColumn() ? values[index] : gather(values);
    if (value != null && value != NULL) {
      return value;
    }
    if (!nullable) {
      throw ValueParser.nullAt(label);
    }
    return null;
  }

  private @Nullable Object gather(@Nullable Object[] values) {
    Object whole = values[index];
    if (partsAreNull(values)) {
      if (whole != null || (nullable && collector == null)) {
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
