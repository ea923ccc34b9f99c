package dev.structwright.internal.classic.conform;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.CheckedInPlace;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Operation;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.RequireValue;
import dev.structwright.internal.classic.codegen.Selector;
import dev.structwright.internal.classic.codegen.Substituted;
import dev.structwright.internal.classic.codegen.TypedStruct;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.plan.Conversion;
import dev.structwright.internal.core.schema.Collations;
import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.core.schema.Shape;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.In;
import org.apache.spark.sql.catalyst.expressions.IsNotNull;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Not;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/** Makes the expressions for what a {@link Binder} has planned. */
public record Conformer(Binder.Use use) {
  /** Returns the value of each binding, which it takes from {@code fields} by position. */
  public List<Expression> fields(List<Binding> bindings, IntFunction<? extends Expression> fields) {
    return bindings.stream().map(binding -> field(binding, fields)).toList();
  }

  /** Returns what makes a flattened list or map of the values of its slots. */
  public static Operation collector(FlatPart container, String path) {
    return container.shape() instanceof Shape.Sequence array
        ? new SlotsToList(array.containsNull(), path)
        : new SlotsToMap(Objects.requireNonNull(container.spread()).slots());
  }

  private Expression field(Binding binding, IntFunction<? extends Expression> fields) {
    if (binding instanceof Binding.Field field) {
      return value(field.conversion(), fields.apply(field.position()));
    }
    if (binding instanceof Binding.Constant constant) {
      return new Literal(Defaults.of(constant.value(), constant.type()), constant.type());
    }
    if (binding instanceof Binding.OrElse first) {
      Expression otherwise = field(first.otherwise(), fields);
      return Substituted.of(
          Expressions.allNull(at(first.nullWhere(), fields)),
          Relabel.as(otherwise, first.type()),
          Relabel.as(field(first.value(), fields), first.type()),
          otherwise.nullable());
    }
    Binding.Gathered gathered = (Binding.Gathered) binding;
    List<Expression> parts = fields(gathered.parts(), fields);
    DataType type = gathered.part().shape().nested();
    return type instanceof StructType struct
        ? TypedStruct.gathering(struct, parts, at(gathered.nullWhere(), fields))
        : new Call(
            collector(gathered.part(), gathered.path()),
            parts,
            Collations.sharedByItems(type, parts.stream().map(Expression::dataType).toList()),
            false);
  }

  private static List<Expression> at(
      List<Integer> positions, IntFunction<? extends Expression> fields) {
    return positions.stream().<Expression>map(fields::apply).toList();
  }

  /** Returns the resolved {@code source}, converted. */
  public Expression value(Conversion conversion, Expression source) {
    if (conversion instanceof Conversion.Required required) {
      return RequireValue.of(value(required.value(), source), required.path());
    }
    if (conversion instanceof Conversion.SameLayout same) {
      return source instanceof Attribute
          ? CheckedInPlace.of(
              source,
              value(same.rebuilt(), Selector.WHOLE.argument(source.dataType(), source.nullable())),
              same.path())
          : value(same.rebuilt(), source);
    }
    if (conversion instanceof Conversion.Struct struct) {
      return ContentEdit.once(source, once -> struct(struct, once), struct.path());
    }
    if (conversion instanceof Conversion.Items items) {
      return items(items, source);
    }
    if (conversion instanceof Conversion.Relabelled label) {
      return Relabel.as(source, label.to());
    }
    if (conversion instanceof Conversion.Null none) {
      return Expressions.nullOf(none.to());
    }
    if (conversion instanceof Conversion.Widened wider) {
      return Expressions.cast(source, wider.to());
    }
    if (conversion instanceof Conversion.Narrowed narrowed) {
      return new Call(
          new ExactValue(narrowed.change(), narrowed.path()),
          List.of(source),
          narrowed.change().to(),
          source.nullable());
    }
    if (conversion instanceof Conversion.Known known) {
      return known(known.fallback(), source);
    }
    if (conversion instanceof Conversion.DistinctKeys distinct) {
      Expression map = value(distinct.map(), source);
      return Call.on(map, new DistinctKeys(((MapType) map.dataType()).keyType(), distinct.path()));
    }
    if (conversion instanceof Conversion.ToDecimal decimal) {
      Expression wide =
          source.dataType() instanceof DecimalType
              ? source
              : Expressions.cast(source, new DecimalType(20, 0));
      return new Call(
          new ExactDecimal(decimal.to(), decimal.path()),
          List.of(wide),
          decimal.to(),
          source.nullable());
    }
    return source;
  }

  private static Expression known(Shape.Fallback fallback, Expression source) {
    // An enum's names are matched exactly, whatever the column's collation is.
    Expression name =
        Collations.areIn(source.dataType())
            ? Expressions.cast(source, DataTypes.StringType)
            : source;
    List<Expression> names = fallback.names().stream().<Expression>map(Expressions::text).toList();
    return Substituted.of(
        new And(new IsNotNull(name), new Not(new In(name, Seqs.of(names)))),
        Expressions.text(fallback.name()),
        name,
        source.nullable());
  }

  private Expression struct(Conversion.Struct struct, Expression source) {
    List<Expression> guards = source.nullable() ? List.of(source) : List.of();
    List<Expression> values =
        fields(struct.fields(), position -> Expressions.field(source, position));
    return use == Binder.Use.SELECT
        ? TypedStruct.gathering(struct.to(), values, guards)
        : Expressions.unlessNull(guards, TypedStruct.of(struct.to(), values), struct.to());
  }

  private Expression items(Conversion.Items items, Expression source) {
    String path = items.path();
    boolean map = items.to() instanceof MapType;
    Expression converted =
        map
            ? ContentEdit.each(
                ContentEdit.each(
                    source, Selector.KEYS, key -> value(items.keys(), key), FieldPath.keys(path)),
                Selector.VALUES,
                item -> value(items.items(), item),
                path + "{}")
            : ContentEdit.each(
                source, Selector.ELEMENTS, item -> value(items.items(), item), path + "[]");
    return Relabel.as(
        converted,
        use == Binder.Use.SELECT
            ? Collations.keptInItems(items.to(), converted.dataType())
            : items.to());
  }
}
