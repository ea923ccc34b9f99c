package dev.structwright.internal.files.value;

import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadSettings;
import java.util.List;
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

  private final FlatPart part;
  private final ValueType<?> type;
  private final String label;
  private final String path;
  private final boolean nullable;
  private final ReadSettings settings;
  private final int index;
  private final int end;
  private final Cell[] parts;
  private final @Nullable Operation collector;
  private @Nullable ValueParser parser;

  /** Adds the cell and those of its parts to {@code all}. */
  Cell(
      FlatPart part,
      ValueType<?> declared,
      String parent,
      String path,
      ReadSettings settings,
      List<Cell> all) {
    this.part = part;
    this.type = declared.unwrapped();
    this.label = part.label(parent);
    this.path = path;
    this.nullable = part.acceptsNull();
    this.settings = settings;
    this.index = all.size();
    all.add(this);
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
      parts[i] = new Cell(inner.get(i), content, parent, step, settings, all);
    }
    this.end = all.size();
    this.collector =
        part.spread() == null || type instanceof RecordType
            ? null
            : Conformer.collector(part, label);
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
      parser = ValueParsers.of(type, label, settings);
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
  @Nullable Object value(@Nullable Object[] values) {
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
    @Nullable Object[] gathered = valuesOf(parts, values);
    return collector == null ? new GenericInternalRow(gathered) : collector.apply(gathered);
  }

  static @Nullable Object[] valuesOf(Cell[] cells, @Nullable Object[] values) {
    @Nullable Object[] gathered = new Object[cells.length];
    for (int i = 0; i < cells.length; i++) {
      gathered[i] = cells[i].value(values);
    }
    return gathered;
  }
}
