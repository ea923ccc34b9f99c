package dev.structwright.internal.connect.column;

import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Notes;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;

/** Reads the value at a path. Each array or map that the path fans out over gives an array. */
public final class PathValue {
  private static final Names STRICTEST = new Names(false);

  private PathValue() {}

  /** Follows the steps from {@code value}. */
  public static Value of(Value value, List<TypeNode> steps) {
    if (steps.isEmpty()) {
      return value;
    }
    TypeNode step = steps.get(0);
    List<TypeNode> rest = steps.subList(1, steps.size());
    if (step.isField()) {
      return of(value.field(step.position(), step.parent().names(STRICTEST)), rest);
    }
    if (step.segment().picksOne()) {
      return of(item(value, step.segment(), step.path()), rest);
    }
    Column items = value.exact();
    if (value.type() instanceof MapType) {
      items =
          step.segment() instanceof Segment.Keys
              ? functions.map_keys(items)
              : functions.map_values(items);
    }
    Column variable = Nodes.variable();
    Value each = of(value.item(step.segment(), variable), rest);
    return Value.of(
        ofEach(items, variable, each.column(), rest),
        () ->
            Notes.whole(
                new ArrayType(each.type(), each.nullable()),
                value.nullable(),
                List.of(each.description())));
  }

  /** Returns the item at an index or a key, which is null where there is none. */
  public static Value item(Value container, Segment position, String path) {
    Column item =
        position instanceof Segment.Key key
            ? container
                .column()
                .getItem(Constants.key(key, ((MapType) container.type()).keyType(), path))
            : functions.get(container.column(), functions.lit(((Segment.Index) position).index()));
    StructField stored = container.item(position, item).description();
    return Value.of(item, () -> new StructField("", stored.dataType(), true, stored.metadata()));
  }

  /** Plain fields are picked from the array itself, which Spark can prune. */
  @SuppressWarnings("ReferenceEquality")
  private static Column ofEach(Column items, Column variable, Column body, List<TypeNode> steps) {
    Nodes.Picks picks = Nodes.picks(body);
    if (Nodes.identity(picks.source()) != Nodes.identity(variable)
        || !steps.stream().allMatch(TypeNode::isField)) {
      return functions.call_function("transform", items, Nodes.lambda(body, variable));
    }
    Column picked = items;
    for (String name : picks.names()) {
      picked = picked.getField(name);
    }
    return picked;
  }
}
