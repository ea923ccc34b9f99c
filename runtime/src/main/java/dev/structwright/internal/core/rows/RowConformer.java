package dev.structwright.internal.core.rows;

import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.plan.Conversion;
import dev.structwright.internal.core.schema.DefaultValue;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Does to a row's values what a {@link Binder} has planned for a decoder: it puts fields in order,
 * and fills in former names and defaults. Scalars stay as they are, since their reader widens them.
 */
final class RowConformer {
  private static final RowConformer UNCHANGED = new RowConformer(held -> held);

  /** Gives one wanted field from the given row. */
  private interface FieldSource {
    @Nullable Object from(Row row);
  }

  private final Function<Object, Object> change;

  private RowConformer(Function<Object, Object> change) {
    this.change = change;
  }

  /** Returns the conformer of rows whose schema equals {@code given}. */
  static RowConformer ofRows(Conversion conversion, StructType given) {
    return conversion instanceof Conversion.Struct struct ? struct(struct, given) : UNCHANGED;
  }

  /** Returns the conformer of values whose type is said to be {@code given}. */
  @SuppressWarnings("ReferenceEquality") // Comparing two schemas for each row would be slow.
  private static RowConformer of(Conversion conversion, DataType given) {
    if (conversion instanceof Conversion.Struct struct) {
      RowConformer rows = struct(struct, (StructType) given);
      // A row's own schema counts, by which its reader will bind it.
      return new RowConformer(
          held ->
              held instanceof Row inner && inner.schema() != null && inner.schema() != given
                  ? held
                  : rows.conform(held));
    }
    if (conversion instanceof Conversion.Items items) {
      return given instanceof MapType map ? map(items, map) : array(items, (ArrayType) given);
    }
    return UNCHANGED;
  }

  Object conform(Object held) {
    return change.apply(held);
  }

  private @Nullable Object orNull(@Nullable Object held) {
    return held == null ? null : conform(held);
  }

  private static RowConformer struct(Conversion.Struct struct, StructType given) {
    List<FieldSource> fields = struct.fields().stream().map(field -> field(field, given)).toList();
    return new RowConformer(
        held -> {
          Row row = Held.row(held, given, struct.path());
          @Nullable Object[] values = new Object[fields.size()];
          Arrays.setAll(values, i -> fields.get(i).from(row));
          return RowFactory.create(values);
        });
  }

  private static FieldSource field(Binding binding, StructType given) {
    if (binding instanceof Binding.Field field) {
      RowConformer value = of(field.conversion(), given.fields()[field.position()].dataType());
      return row -> value.orNull(row.get(field.position()));
    }
    if (binding instanceof Binding.Constant constant) {
      Object value = constant(constant.value(), constant.type());
      return row -> value;
    }
    Binding.OrElse first = (Binding.OrElse) binding;
    FieldSource value = field(first.value(), given);
    FieldSource otherwise = field(first.otherwise(), given);
    return row ->
        (first.nullWhere().stream().allMatch(row::isNullAt) ? otherwise : value).from(row);
  }

  private static RowConformer array(Conversion.Items items, ArrayType given) {
    RowConformer element = of(items.items(), given.elementType());
    return new RowConformer(
        held -> Held.elements(held, given, items.path()).stream().map(element::orNull).toList());
  }

  private static RowConformer map(Conversion.Items items, MapType given) {
    RowConformer key = of(items.keys(), given.keyType());
    RowConformer value = of(items.items(), given.valueType());
    return new RowConformer(
        held -> {
          List<Map.Entry<?, ?>> entries = new ArrayList<>();
          for (Map.Entry<?, ?> entry : Held.entries(held, given, items.path())) {
            entries.add(
                new AbstractMap.SimpleEntry<>(
                    key.orNull(entry.getKey()), value.orNull(entry.getValue())));
          }
          return new Held.Entries(entries);
        });
  }

  private static @Nullable Object constant(DefaultValue value, DataType type) {
    List<DefaultValue> parts = value.parts();
    if (parts == null) {
      return value.scalar(type);
    }
    List<TypeNode> kinds = TypeNode.of(type).children();
    @Nullable Object[] values = new Object[parts.size()];
    Arrays.setAll(values, i -> constant(parts.get(i), kinds.get(i % kinds.size()).type()));
    if (type instanceof MapType) {
      List<Map.Entry<?, ?>> entries = new ArrayList<>();
      for (int i = 0; i < values.length; i += 2) {
        entries.add(new AbstractMap.SimpleEntry<>(values[i], values[i + 1]));
      }
      return new Held.Entries(entries);
    }
    return type instanceof StructType ? RowFactory.create(values) : values;
  }
}
