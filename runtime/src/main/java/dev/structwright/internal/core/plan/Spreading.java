package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.FieldShape;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.SlotLimits;
import dev.structwright.internal.core.schema.Spread;
import dev.structwright.internal.core.schema.StructShape;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.types.StructType;

/**
 * Spreads nested values over the flat layout.
 *
 * @param <V> a back end's values
 */
public abstract class Spreading<V> {
  /** Returns the fields of a struct, each of which is null where the struct is. */
  protected abstract List<V> fields(V struct);

  /** Returns the value, refused where it is null. */
  protected abstract V required(V value, String path);

  /**
   * Returns a list or a map, refused unless its flat columns can hold it. A map's keys lose their
   * collation.
   */
  protected abstract V fitted(V container, SlotLimits limits);

  /** Returns the item at an index or a key, or null where there is none. */
  protected abstract V item(V container, Segment position);

  /**
   * Returns a struct of {@code type}, which {@code change} makes of the old fields. A null one
   * stays null.
   */
  protected abstract V rebuilt(
      V struct, StructType type, UnaryOperator<List<V>> change, String path);

  /** Returns an array or a map with its {@code items}, which are at {@code path}, changed. */
  protected abstract V each(V container, Segment items, UnaryOperator<V> change, String path);

  /** Returns the flat columns of the struct or the row that has these {@code fields}. */
  public final List<V> columns(List<V> fields, StructShape shape, String parent) {
    List<V> columns = new ArrayList<>();
    for (int i = 0; i < shape.fields().size(); i++) {
      FieldShape field = shape.fields().get(i);
      spread(fields.get(i), FlatPart.of(field), FieldPath.child(parent, field.name()), columns);
    }
    return columns;
  }

  private void spread(V value, FlatPart part, String path, List<V> columns) {
    Spread spread = part.spread();
    if (spread == null) {
      V column = inside(value, part.shape(), path);
      columns.add(part.optional() ? column : required(column, path));
      return;
    }
    List<FlatPart> parts = part.parts();
    if (part.shape() instanceof StructShape struct) {
      List<V> fields = fields(value);
      for (int i = 0; i < parts.size(); i++) {
        spread(
            fields.get(i),
            parts.get(i),
            FieldPath.child(path, struct.fields().get(i).name()),
            columns);
      }
      return;
    }
    // Every column reads through the check, so that selecting only some of them cannot skip it.
    V checked =
        fitted(
            value,
            new SlotLimits(new LinkedHashSet<>(spread.slots()), !parts.get(0).mayBeAbsent(), path));
    for (int i = 0; i < parts.size(); i++) {
      Segment slot =
          part.shape() instanceof Shape.Sequence
              ? new Segment.Index(i)
              : new Segment.Key(spread.slots().get(i), null);
      spread(item(checked, slot), parts.get(i), FieldPath.after(path, slot), columns);
    }
  }

  /** Returns a value that stays one column, after spreading any flattened parts inside it. */
  private V inside(V value, Shape shape, String path) {
    if (shape.flat().equals(shape.nested())) {
      return value;
    }
    if (shape instanceof StructShape struct) {
      return rebuilt(value, struct.flat(), fields -> columns(fields, struct, path), path);
    }
    if (shape instanceof Shape.Sequence array) {
      return contents(value, new Segment.Each(), array.element(), path);
    }
    Shape.Mapping map = (Shape.Mapping) shape;
    return contents(
        contents(value, new Segment.Keys(), map.key(), path),
        new Segment.Values(),
        map.value(),
        path);
  }

  private V contents(V container, Segment items, Shape content, String parent) {
    String path = FieldPath.after(parent, items);
    return each(container, items, item -> inside(item, content, path), path);
  }
}
