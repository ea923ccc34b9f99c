package dev.structwright.internal.connect.conform;

import dev.structwright.internal.connect.column.Loop;
import dev.structwright.internal.connect.column.Refusal;
import dev.structwright.internal.connect.column.Scope;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.schema.BadValues;
import dev.structwright.internal.core.schema.Collations;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.SlotLimits;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;

/** Goes between a flattened list or map and the values of its slots. */
public final class Slots {
  private Slots() {}

  /** Returns the list without its trailing empty slots, or the map without any empty one. */
  static Value collected(FlatPart container, List<Value> slots, String path, Scope scope) {
    DataType type =
        Collations.sharedByItems(
            container.shape().nested(), slots.stream().map(Value::type).toList());
    List<TypeNode> parts = TypeNode.of(type).children();
    TypeNode item = parts.get(parts.size() - 1);
    List<Column> columns = new ArrayList<>();
    List<String> keys = Objects.requireNonNull(container.spread()).slots();
    for (int i = 0; i < slots.size(); i++) {
      if (type instanceof MapType) {
        columns.add(functions.lit(keys.get(i)));
      }
      columns.add(slots.get(i).relabelled(item.type()).loosened(true).column());
    }
    Column[] all = columns.toArray(Column[]::new);
    Function<Column, Value> slot = column -> Value.of(column, item.type(), true);
    if (type instanceof MapType) {
      Column present = functions.map_filter(functions.map(all), (key, value) -> value.isNotNull());
      return Value.of(
          item.nullable()
              ? present
              : functions.transform_values(
                  present, (key, value) -> slot.apply(value).present().exact()),
          type,
          false);
    }
    Value array = scope.shared(Value.of(functions.array(all), type, false));
    Column ends =
        functions.transform(
            array.column(), (value, index) -> functions.when(value.isNotNull(), index.plus(1)));
    Column list =
        functions.slice(
            array.column(),
            functions.lit(1),
            functions.coalesce(functions.array_max(ends), functions.lit(0)));
    if (!item.nullable()) {
      list =
          functions.transform(
              list,
              (value, index) -> {
                Column gap =
                    Refusal.showing(index, text -> BadValues.gapInSlots(path, text)).raised();
                return slot.apply(functions.coalesce(value, gap)).present().exact();
              });
    }
    return CheckedCasts.like(array, list, type);
  }

  /**
   * Returns a list or a map, which must be safe to repeat, refused unless its flat columns can hold
   * it.
   */
  public static Value fitted(Value container, SlotLimits limits) {
    Column column = container.column();
    int most = limits.slots().size();
    Column lacksSome =
        functions.lit(limits.full()).and(column.isNotNull()).and(functions.size(column).lt(most));
    if (container.type() instanceof ArrayType) {
      Column size = functions.size(column);
      return container.after(
          Refusal.showing(size, limits::tooLong).where(size.gt(most)),
          Refusal.showing(size, limits::tooShort).where(lacksSome));
    }
    Column keys = functions.map_keys(column);
    Column slots =
        functions.array(limits.slots().stream().map(functions::lit).toArray(Column[]::new));
    Column unknown = functions.get(functions.array_except(keys, slots), functions.lit(0));
    Column missing = functions.get(functions.array_except(slots, keys), functions.lit(0));
    return container.after(
        Refusal.showing(unknown, limits::unknownKey).where(unknown.isNotNull()),
        Loop.distinct(keys, limits::repeatedKey),
        Refusal.showing(missing, limits::missingKey).where(lacksSome));
  }
}
