package dev.structwright.internal.connect.reshape;

import dev.structwright.internal.connect.column.Fields;
import dev.structwright.internal.connect.column.Loop;
import dev.structwright.internal.connect.column.PathValue;
import dev.structwright.internal.connect.column.Scope;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.connect.conform.Slots;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.EditedKeys;
import dev.structwright.internal.core.plan.Spreading;
import dev.structwright.internal.core.schema.Collations;
import dev.structwright.internal.core.schema.SlotLimits;
import dev.structwright.internal.core.schema.StructShape;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.types.StructType;

/** Spreads nested values over the flat layout, as Columns. */
final class SpreadValues extends Spreading<SpreadValues.Scoped> {
  /** A value, and where it is computed. */
  record Scoped(Value value, Scope scope) {
    Scoped with(Value other) {
      return new Scoped(other, scope);
    }
  }

  private SpreadValues() {}

  /** Returns the flat columns of the row whose nested ones are {@code columns}. */
  static List<Value> of(List<Value> columns, StructShape record, Scope scope) {
    return values(new SpreadValues().columns(scoped(columns, scope), record, ""));
  }

  private static List<Scoped> scoped(List<Value> values, Scope scope) {
    return values.stream().map(value -> new Scoped(value, scope)).toList();
  }

  private static List<Value> values(List<Scoped> scoped) {
    return scoped.stream().map(Scoped::value).toList();
  }

  @Override
  protected List<Scoped> fields(Scoped struct) {
    return scoped(Fields.of(struct.scope.shared(struct.value)), struct.scope);
  }

  @Override
  protected Scoped required(Scoped value, String path) {
    return value.with(value.value.required(path));
  }

  @Override
  protected Scoped fitted(Scoped container, SlotLimits limits) {
    Scope scope = container.scope;
    Value plain = container.value.relabelled(Collations.withPlainKeys(container.value.type()));
    return container.with(scope.shared(Slots.fitted(scope.shared(plain), limits)));
  }

  @Override
  protected Scoped item(Scoped container, Segment position) {
    return container.with(PathValue.item(container.value, position, ""));
  }

  @Override
  protected Scoped rebuilt(
      Scoped struct, StructType type, UnaryOperator<List<Scoped>> change, String path) {
    Value source = struct.scope.shared(struct.value);
    Value made =
        Fields.gathered(
            type,
            values(change.apply(scoped(Fields.of(source.present()), struct.scope.inside(source)))));
    return struct.with(source.nullable() ? made.onlyWhere(source.column().isNotNull()) : made);
  }

  @Override
  protected Scoped each(
      Scoped container, Segment items, UnaryOperator<Scoped> change, String path) {
    return container.with(
        Loop.each(
            container.value,
            items,
            path,
            container.scope,
            (item, scope) -> change.apply(new Scoped(item, scope)).value,
            key -> EditedKeys.collision(path, key)));
  }
}
