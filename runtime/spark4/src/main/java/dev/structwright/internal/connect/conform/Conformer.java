package dev.structwright.internal.connect.conform;

import dev.structwright.internal.connect.column.Constants;
import dev.structwright.internal.connect.column.Fields;
import dev.structwright.internal.connect.column.Loop;
import dev.structwright.internal.connect.column.Refusal;
import dev.structwright.internal.connect.column.Scope;
import dev.structwright.internal.connect.column.Trees;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.plan.Conversion;
import dev.structwright.internal.core.schema.BadValues;
import dev.structwright.internal.core.schema.Collations;
import dev.structwright.internal.core.schema.DefaultValue;
import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.core.schema.Shape;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/** Makes the Columns for what a {@link Binder} has planned. */
public record Conformer(Scope scope) {
  /** Returns the value of each binding, which it takes from {@code fields} by position. */
  public List<Value> fields(List<Binding> bindings, List<Value> fields) {
    return bindings.stream().map(binding -> field(binding, fields)).toList();
  }

  private Value field(Binding binding, List<Value> fields) {
    if (binding instanceof Binding.Field field) {
      return value(field.conversion(), fields.get(field.position()));
    }
    if (binding instanceof Binding.Constant constant) {
      return Value.of(
          Constants.ofDefault(constant.value(), constant.type()),
          constant.type(),
          constant.value().equals(DefaultValue.NULL));
    }
    if (binding instanceof Binding.OrElse first) {
      Column absent = allNull(first.nullWhere(), fields);
      Value value =
          where(functions.not(absent)).field(first.value(), fields).relabelled(first.type());
      Value otherwise = where(absent).field(first.otherwise(), fields).relabelled(first.type());
      Value either =
          Value.of(
              functions.when(absent, otherwise.loosened(true).column()).otherwise(value.column()),
              first.type(),
              true);
      return otherwise.nullable() ? either : either.present();
    }
    return gathered((Binding.Gathered) binding, fields);
  }

  private Value gathered(Binding.Gathered gathered, List<Value> fields) {
    if (!(gathered.part().shape().nested() instanceof StructType struct)) {
      return Slots.collected(
          gathered.part(), fields(gathered.parts(), fields), gathered.path(), scope);
    }
    if (gathered.nullWhere().isEmpty()) {
      return Fields.gathered(struct, fields(gathered.parts(), fields));
    }
    Column present = functions.not(allNull(gathered.nullWhere(), fields));
    return Fields.gathered(struct, where(present).fields(gathered.parts(), fields))
        .onlyWhere(present);
  }

  /** Tests for null in a balanced tree, because a chain of thousands would be too deep to send. */
  private static Column allNull(List<Integer> positions, List<Value> fields) {
    int half = positions.size() / 2;
    return half == 0
        ? fields.get(positions.get(0)).column().isNull()
        : allNull(positions.subList(0, half), fields)
            .and(allNull(positions.subList(half, positions.size()), fields));
  }

  private Conformer where(Column condition) {
    return new Conformer(scope.where(condition));
  }

  /** Returns {@code source}, converted. */
  public Value value(Conversion conversion, Value source) {
    if (conversion instanceof Conversion.Required required) {
      return required(required.value(), source, required.path());
    }
    if (conversion instanceof Conversion.SameLayout same) {
      return value(same.rebuilt(), source);
    }
    if (conversion instanceof Conversion.Struct struct) {
      Value once = scope.shared(source);
      Value made = struct(struct, once);
      return once.nullable() ? made.onlyWhere(once.column().isNotNull()) : made;
    }
    if (conversion instanceof Conversion.Items items) {
      return items(items, source);
    }
    if (conversion instanceof Conversion.DistinctKeys distinct) {
      return value(distinct.map(), source);
    }
    if (conversion instanceof Conversion.Relabelled label) {
      return source.relabelled(label.to());
    }
    if (conversion instanceof Conversion.Null none) {
      return Value.of(Constants.nullOf(none.to()), none.to(), true);
    }
    if (conversion instanceof Conversion.Widened wider) {
      return CheckedCasts.like(source, source.column().cast(wider.to()), wider.to());
    }
    if (conversion instanceof Conversion.Narrowed narrowed) {
      return CheckedCasts.narrowed(scope.shared(source), narrowed.change(), narrowed.path());
    }
    if (conversion instanceof Conversion.ToDecimal decimal) {
      return CheckedCasts.decimal(scope.shared(source), decimal.to(), decimal.path());
    }
    return conversion instanceof Conversion.Known known
        ? known(known.fallback(), scope.shared(source))
        : source;
  }

  private Value required(Conversion conversion, Value source, String path) {
    Conversion plain =
        conversion instanceof Conversion.SameLayout same ? same.rebuilt() : conversion;
    if (!(plain instanceof Conversion.Struct struct) || !source.nullable()) {
      return value(plain, source).required(path);
    }
    Value once = scope.shared(source);
    Value made = struct(struct, once);
    Column check = Refusal.of(Nullability.refusal(path)).where(once.column().isNull());
    if (Trees.readsNothing(made.column())) {
      // Below, Spark would drop the condition if both branches were the same constant.
      return made.after(check);
    }
    // Spark can pick one field out of this form, and so read only that field from a file.
    return made.from(
        functions.when(check.isNull(), made.column()).otherwise(Constants.any(made.type(), false)));
  }

  /** Returns the struct for use where {@code source}, which must be safe to repeat, is not null. */
  private Value struct(Conversion.Struct struct, Value source) {
    return Fields.gathered(
        struct.to(),
        new Conformer(scope.inside(source)).fields(struct.fields(), Fields.of(source.present())));
  }

  private static Value known(Shape.Fallback fallback, Value source) {
    // An enum's names are matched exactly, whatever the column's collation is.
    Column name = source.relabelled(DataTypes.StringType).column();
    Column known =
        functions
            .when(functions.not(name.isin(fallback.names().toArray())), fallback.name())
            .otherwise(name);
    return CheckedCasts.like(source, known, DataTypes.StringType);
  }

  private Value items(Conversion.Items items, Value source) {
    String path = items.path();
    Value converted =
        items.to() instanceof MapType
            ? each(
                each(source, new Segment.Keys(), items.keys(), path),
                new Segment.Values(),
                items.items(),
                path)
            : each(source, new Segment.Each(), items.items(), path);
    return converted.relabelled(Collations.keptInItems(items.to(), converted.type()));
  }

  private Value each(Value container, Segment step, Conversion conversion, String path) {
    String items = FieldPath.after(path, step);
    return Loop.each(
        container,
        step,
        items,
        scope,
        (item, inner) -> new Conformer(inner).value(conversion, item),
        key -> BadValues.sameKeys(items, key));
  }
}
