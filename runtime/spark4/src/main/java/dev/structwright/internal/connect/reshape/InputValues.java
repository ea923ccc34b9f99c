package dev.structwright.internal.connect.reshape;

import dev.structwright.internal.connect.column.Fields;
import dev.structwright.internal.connect.column.Nodes;
import dev.structwright.internal.connect.column.PathValue;
import dev.structwright.internal.connect.column.Rows;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.core.plan.OutputColumn;
import dev.structwright.internal.core.schema.Notes;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;

/**
 * Gives the value at each node of a Dataset's schema. An explode only adds columns, so earlier
 * values can still be selected after it.
 */
final class InputValues {
  private final List<Value> columns;
  private final IdentityHashMap<TypeNode, Value> exploded = new IdentityHashMap<>();
  private final IdentityHashMap<TypeNode, Value> aside = new IdentityHashMap<>();
  private Dataset<?> rows;

  InputValues(Rows input) {
    this.rows = input.dataset();
    this.columns = input.columns();
  }

  /** Returns the rows, with every explode so far. */
  Dataset<?> rows() {
    return rows;
  }

  /** Returns the values under their new names, each with the metadata that is true of it. */
  List<Fields.Part> named(List<OutputColumn> outputs) {
    return outputs.stream().map(output -> part(output.name(), at(output.source()))).toList();
  }

  static Fields.Part part(String name, Value value) {
    return new Fields.Part(name, value, value.description().metadata());
  }

  /**
   * Returns the value at {@code node}. Each array or map on the way that was not exploded gives an
   * array.
   */
  private Value at(TypeNode node) {
    if (aside.containsKey(node)) {
      return aside.get(node);
    }
    List<TypeNode> lineage = node.lineage();
    int start = lineage.size() - 1;
    while (start > 0 && !exploded.containsKey(lineage.get(start))) {
      start--;
    }
    Value from =
        start == 0
            ? columns.get(lineage.get(0).position())
            : Objects.requireNonNull(exploded.get(lineage.get(start)));
    List<TypeNode> steps = lineage.subList(start + 1, lineage.size());
    Value value = PathValue.of(from, steps);
    if (steps.stream().allMatch(TypeNode::isField)) {
      return value;
    }
    StructField single = from.description();
    for (TypeNode step : steps) {
      Metadata metadata =
          step.isField()
              ? Notes.ofField(single, step.position())
              : Notes.ofItem(single, step.segment());
      single = new StructField("", step.type(), step.nullable(), metadata);
    }
    Metadata metadata = Notes.after(single, value.description());
    return value.noting(() -> metadata);
  }

  /** Adds a column for the value at each node, from which that value is read from then on. */
  void setAside(List<TypeNode> nodes) {
    List<Column> wider = new ArrayList<>(List.of(functions.col("*")));
    for (TypeNode node : nodes) {
      Value value = at(node);
      String name = Nodes.newName("aside");
      wider.add(value.column().as(name));
      aside.put(node, value.from(functions.col(name)));
    }
    rows = rows.select(wider.toArray(Column[]::new));
  }

  /**
   * Gives one row for each item of an array or a map. From then on, its items are single values.
   */
  void explode(TypeNode collection, boolean keepsEmpty) {
    Value whole = at(collection);
    List<String> names = new ArrayList<>();
    for (TypeNode item : collection.children()) {
      String name = Nodes.newName("exploded");
      names.add(name);
      StructField stored = whole.item(item.segment(), whole.column()).description();
      exploded.put(
          item,
          Value.of(
              functions.col(name),
              () ->
                  new StructField(
                      "", stored.dataType(), keepsEmpty || stored.nullable(), stored.metadata())));
    }
    Column items =
        keepsEmpty ? functions.explode_outer(whole.column()) : functions.explode(whole.column());
    rows = rows.select(functions.col("*"), items.as(names.toArray(String[]::new)));
  }
}
