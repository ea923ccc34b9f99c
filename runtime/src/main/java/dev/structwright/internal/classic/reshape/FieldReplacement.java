package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.FieldStep;
import dev.structwright.internal.classic.codegen.StructEdit;
import dev.structwright.internal.core.plan.OutputColumn;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.StructType;

/** Replaces a nested field by other fields, with one struct edit for each level above it. */
final class FieldReplacement {
  private FieldReplacement() {}

  /** Returns all the columns. What the plan explodes must have been exploded in {@code input}. */
  static List<Expression> columns(Reshaping.Replace plan, InputValues input) {
    TypeNode struct = plan.field().parent();
    DescribedValue edited = edited(struct, steps(plan, input), input);
    for (; struct.depth() > 1; struct = struct.parent()) {
      edited = edited(struct.parent(), List.of(put(struct.name(), edited, struct.name())), input);
    }
    List<Expression> columns = new ArrayList<>();
    for (TypeNode column : struct.parent().children()) {
      DescribedValue value = column.position() == struct.position() ? edited : input.at(column);
      columns.add(value.asColumn(column.name()));
    }
    return columns;
  }

  private static DescribedValue edited(TypeNode struct, List<FieldStep> steps, InputValues input) {
    return input.at(struct).replacedBy(StructEdit.of(input.insideEdit(struct).value(), steps));
  }

  private static List<FieldStep> steps(Reshaping.Replace plan, InputValues input) {
    TypeNode field = plan.field();
    List<OutputColumn> parts = plan.replacement().columns();
    Function<TypeNode, DescribedValue> value =
        field.type() instanceof StructType
            ? part -> input.insideEdit(field).field(part.position())
            : input::at;
    List<FieldStep.Put> puts =
        parts.stream()
            .map(part -> put(part.name(), value.apply(part.source()), field.name()))
            .toList();
    return puts.size() == 1 && puts.get(0).name().equals(field.name())
        ? List.copyOf(puts)
        : FieldStep.inPlaceOf(
            field.name(), List.of(((StructType) field.parent().type()).fieldNames()), puts);
  }

  private static FieldStep.Put put(String name, DescribedValue value, String old) {
    return FieldStep.Put.reading(name, value.value(), List.of(old), value.metadata());
  }
}
