package dev.structwright.internal.connect.reshape;

import dev.structwright.internal.connect.column.Fields;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.plan.OutputColumn;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.core.schema.Notes;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.StructType;

/** Replaces a nested field by other fields, and rebuilds each struct above it. */
final class FieldReplacement {
  private final Reshaping.Replace plan;
  private final InputValues input;
  private final List<TypeNode> way;

  /** What the plan explodes must have been exploded in {@code input}. */
  FieldReplacement(Reshaping.Replace plan, InputValues input) {
    this.plan = plan;
    this.input = input;
    this.way = plan.field().lineage();
  }

  List<Fields.Part> columns(List<Value> row) {
    return parts(row, 0);
  }

  /** Returns the new fields of the struct at that depth, whose old ones are {@code fields}. */
  private List<Fields.Part> parts(List<Value> fields, int depth) {
    TypeNode next = way.get(depth);
    List<Fields.Part> parts = new ArrayList<>();
    for (TypeNode field : next.parent().children()) {
      Value value = fields.get(field.position());
      if (field.position() != next.position()) {
        parts.add(new Fields.Part(field.name(), value, field.field().metadata()));
      } else if (depth == way.size() - 1) {
        parts.addAll(replacement(value));
      } else {
        Value rebuilt = Fields.rebuilt(value, parts(Fields.of(value.present()), depth + 1));
        parts.add(
            new Fields.Part(
                field.name(), rebuilt, Notes.after(value.description(), rebuilt.description())));
      }
    }
    return parts;
  }

  private List<Fields.Part> replacement(Value old) {
    List<OutputColumn> outputs = plan.replacement().columns();
    if (!(old.type() instanceof StructType)) {
      return input.named(outputs);
    }
    // A null parent is not rebuilt, so these are nullable only if the struct or the field is.
    List<Value> fields = Fields.of(old);
    return outputs.stream()
        .map(output -> InputValues.part(output.name(), fields.get(output.source().position())))
        .toList();
  }
}
