package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.Call;
import dev.structwright.internal.classic.codegen.ContentEdit;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.RequireValue;
import dev.structwright.internal.classic.codegen.TypedStruct;
import dev.structwright.internal.classic.edit.PathValue;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Spreading;
import dev.structwright.internal.core.schema.Collations;
import dev.structwright.internal.core.schema.SlotLimits;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.StructType;

/** Spreads nested values over the flat layout, as expressions. */
final class SpreadExpressions extends Spreading<Expression> {
  @Override
  protected List<Expression> fields(Expression struct) {
    return IntStream.range(0, ((StructType) struct.dataType()).length())
        .mapToObj(i -> Expressions.field(struct, i))
        .toList();
  }

  @Override
  protected Expression required(Expression value, String path) {
    return RequireValue.of(value, path);
  }

  @Override
  protected Expression fitted(Expression container, SlotLimits limits) {
    return Call.on(
        Relabel.as(container, Collations.withPlainKeys(container.dataType())),
        new FitsSlots(limits));
  }

  @Override
  protected Expression item(Expression container, Segment position) {
    return PathValue.item(container, position);
  }

  @Override
  protected Expression rebuilt(
      Expression struct, StructType type, UnaryOperator<List<Expression>> change, String path) {
    return ContentEdit.once(
        struct,
        source ->
            TypedStruct.gathering(
                type,
                change.apply(fields(source)),
                source.nullable() ? List.of(source) : List.of()),
        path);
  }

  @Override
  protected Expression each(
      Expression container, Segment items, UnaryOperator<Expression> change, String path) {
    return ContentEdit.each(
        container, PathValue.selector(items, container.dataType(), path), change, path);
  }
}
