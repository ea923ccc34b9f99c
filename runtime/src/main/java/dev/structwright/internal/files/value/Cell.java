package dev.structwright.internal.files.value;

import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.reshape.Nesting;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Spread;
import dev.structwright.internal.encode.Component;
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
 * parts have the cells that follow it. Parts are gathered by the rules of {@link Nesting}.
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
      boolean nullable,
      String parent,
      String path,
      ReadSettings settings,
      List<Cell> all) {
    this.part = part;
    this.type = declared.unwrapped();
    // A name passes through arrays by itself, and a flat name is shown as files have it.
    this.label =
        parent.isEmpty() ? part.name() : parent.replaceFirst("(\\[])+$", "") + "." + part.name();
    this.path = path;
    this.nullable = nullable;
    this.settings = settings;
    this.index = all.size();
    all.add(this);
    List<FlatPart> inner = part.parts();
    this.parts = new Cell[inner.size()];
    for (int i = 0; i < parts.length; i++) {
      FlatPart each = inner.get(i);
      if (type instanceof RecordType<?> record) {
        Component component = record.components().get(i);
        parts[i] =
            new Cell(
                each,
                component.slot().type(),
                each.nullable(),
                parent,
                FieldPath.child(path, component.field().name()),
                settings,
                all);
      } else if (type instanceof SequenceType<?, ?> sequence) {
        parts[i] =
            new Cell(
                each,
                sequence.element().type(),
                each.mayBeAbsent(),
                parent,
                path + "[]",
                settings,
                all);
      } else {
        parts[i] =
            new Cell(
                each,
                ((MappingType<?, ?>) type).value().type(),
                each.mayBeAbsent(),
                parent,
                path + "{}",
                settings,
                all);
      }
    }
    this.end = all.size();
    Spread spread = part.spread();
    this.collector =
        spread == null || type instanceof RecordType
            ? null
            : Nesting.collector(part.shape(), spread, label);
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
   * Made on first use: that of a flattened component has cells of its own, which few files need.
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
