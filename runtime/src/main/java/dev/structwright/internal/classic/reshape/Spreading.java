package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.RequireValue;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.TypedStruct;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.Collations;
import dev.structwright.internal.core.schema.FieldShape;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.Spread;
import dev.structwright.internal.core.schema.StructShape;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;

/** Spreads nested values over the flat layout. */
final class Spreading {
  private Spreading() {}

  /** Returns the flat columns of a struct whose fields {@code source} gives by position. */
  static List<Expression> fields(IntFunction<Expression> source, StructShape shape, String parent) {
    List<Expression> columns = new ArrayList<>();
    for (int i = 0; i < shape.fields().size(); i++) {
      FieldShape field = shape.fields().get(i);
      spread(source.apply(i), FlatPart.of(field), FieldPath.child(parent, field.name()), columns);
    }
    return columns;
  }

  private static void spread(
      Expression value, FlatPart part, String path, List<Expression> columns) {
    Spread spread = part.spread();
    if (spread == null) {
      Expression column = inside(value, part.shape(), path);
      columns.add(part.optional() ? column : RequireValue.of(column, path));
      return;
    }
    List<FlatPart> parts = part.parts();
    if (part.shape() instanceof StructShape struct) {
      for (int i = 0; i < parts.size(); i++) {
        String field = FieldPath.child(path, struct.fields().get(i).name());
        spread(Expressions.field(value, i), parts.get(i), field, columns);
      }
      return;
    }
    // Every column reads through the check, so that selecting only some of them cannot skip it.
    Expression checked =
        Call.on(
            withPlainKeys(value),
            new FitsSlots(new LinkedHashSet<>(spread.slots()), !parts.get(0).mayBeAbsent(), path));
    for (int i = 0; i < parts.size(); i++) {
      if (part.shape() instanceof Shape.Sequence) {
        spread(Expressions.element(checked, i), parts.get(i), path + "[" + i + "]", columns);
      } else {
        String key = spread.slots().get(i);
        Expression entry = Expressions.entry(checked, Expressions.text(key));
        spread(entry, parts.get(i), FieldPath.child(path, key), columns);
      }
    }
  }

  /** Removes the keys' collation, under which one key could match two slots. */
  private static Expression withPlainKeys(Expression container) {
    return container.dataType() instanceof MapType map && Collations.areIn(map.keyType())
        ? Relabel.as(container, Selector.KEYS.holding(map, DataTypes.StringType, false))
        : container;
  }

  /** Returns a value that stays one column, after spreading any flattened parts inside it. */
  private static Expression inside(Expression value, Shape shape, String path) {
    if (shape.flat().equals(shape.nested())) {
      return value;
    }
    if (shape instanceof StructShape struct) {
      return ContentEdit.once(
          value,
          source ->
              TypedStruct.gathering(
                  struct.flat(),
                  fields(i -> Expressions.field(source, i), struct, path),
                  source.nullable() ? List.of(source) : List.of()),
          path);
    }
    if (shape instanceof Shape.Sequence array) {
      return contents(value, Selector.ELEMENTS, array.element(), path + "[]");
    }
    Shape.Mapping map = (Shape.Mapping) shape;
    Expression keysDone = contents(value, Selector.KEYS, map.key(), FieldPath.keys(path));
    return contents(keysDone, Selector.VALUES, map.value(), path + "{}");
  }

  private static Expression contents(
      Expression value, Selector selector, Shape content, String path) {
    return ContentEdit.each(value, selector, item -> inside(item, content, path), path);
  }
}
