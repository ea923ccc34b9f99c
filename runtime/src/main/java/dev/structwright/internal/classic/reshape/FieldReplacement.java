package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.FieldStep;
import dev.structwright.internal.classic.codegen.StructEdit;
import dev.structwright.internal.core.plan.OutputColumn;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    if (parts.size() == 1 && parts.get(0).name().equals(field.name())) {
      return List.of(put(field.name(), value.apply(parts.get(0).source()), field.name()));
    }
    // A new field may have the old field's name, so the old one is renamed until all have read it.
    Set<String> taken = new HashSet<>(List.of(((StructType) field.parent().type()).fieldNames()));
    taken.remove(field.name());
    parts.forEach(part -> taken.add(part.name()));
    String aside = field.name();
    while (taken.contains(aside)) {
      aside += "_";
    }
    List<FieldStep> steps =
        new ArrayList<>(List.of(new FieldStep.Rename(field.name(), aside, true)));
    for (OutputColumn part : parts) {
      steps.add(put(part.name(), value.apply(part.source()), aside));
      steps.add(new FieldStep.Move(part.name(), aside));
    }
    steps.add(new FieldStep.Drop(aside, true));
    return steps;
  }

  private static FieldStep put(String name, DescribedValue value, String old) {
    return FieldStep.Put.reading(name, value.value(), List.of(old), value.metadata());
  }
}
