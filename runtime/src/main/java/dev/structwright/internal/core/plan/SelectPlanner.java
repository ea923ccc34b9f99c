package dev.structwright.internal.core.plan;

import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Plans {@code select}: which fields it gives, and under which names. */
public record SelectPlanner(TypeNode row, Names names) {
  private static final int MOST_LISTED = 20;

  /** A selected field, with its steps in one spelling, so that equal steps mean the same field. */
  private record Found(TypeNode node, List<Segment> steps) {}

  public static Reshaping plan(StructType schema, SelectRequest request, Names names) {
    SelectPlanner planner = new SelectPlanner(TypeNode.of(schema), names);
    List<Found> fields = planner.fields(request.items());
    if (fields.isEmpty()) {
      throw new SchemaException(
          "",
          "The selection has no fields. Give a path, or a helper that matches. The columns are: "
              + Names.list("", planner.namesIn(null))
              + ".");
    }
    if (!request.keepParents()) {
      dropParents(fields);
    }
    List<String> chosen =
        Objects.requireNonNullElseGet(
            request.aliases(), () -> planner.columnNames(fields, request.fullNames()));
    if (chosen.size() != fields.size()) {
      List<String> paths =
          fields.stream().limit(MOST_LISTED).map(field -> field.node().path()).toList();
      String listed = String.join(", ", paths) + (fields.size() > MOST_LISTED ? " and more" : "");
      throw new SchemaException(
          "",
          "The number of aliases is %s, but that of the selected fields is %s: %s. Give one alias for each."
              .formatted(chosen.size(), fields.size(), listed));
    }
    List<OutputColumn> columns = new ArrayList<>();
    fields.forEach(
        field -> columns.add(new OutputColumn(chosen.get(columns.size()), field.node())));
    String remedy = "Select only one of them, or give them different aliases.";
    return new Reshaping.Select(List.of(), false, OutputColumn.distinct(columns, names, remedy));
  }

  private List<Found> fields(List<SelectRequest.Item> items) {
    List<Found> fields = new ArrayList<>();
    Set<List<Segment>> seen = new HashSet<>();
    Set<List<Segment>> named = new HashSet<>();
    for (SelectRequest.Item item : items) {
      if (item instanceof SelectRequest.One one) {
        Found field = find(one.path());
        // Keep a path that is given twice, because each may have its own alias.
        boolean again = !named.add(field.steps());
        if (seen.add(field.steps()) || again) {
          fields.add(field);
        }
      } else if (item instanceof SelectRequest.Several several) {
        FieldPath struct = several.struct();
        namesIn(struct).stream()
            .filter(several.test().apply(names))
            .map(FieldPath::of)
            .map(last -> find(struct == null ? last : struct.append(last)))
            .filter(field -> seen.add(field.steps()))
            .forEach(fields::add);
      }
    }
    return fields;
  }

  private Found find(FieldPath path) {
    TypeNode node = row.resolve(path, names);
    List<TypeNode> lineage = node.lineage();
    if (lineage.size() > Limits.MOST_LEVELS) {
      throw Limits.tooDeep(lineage.get(0).name());
    }
    // All the elements of an array are the same selection as the array itself.
    int end = lineage.size();
    while (lineage.get(end - 1).segment() instanceof Segment.Each) {
      end--;
    }
    return new Found(node, lineage.subList(0, end).stream().map(TypeNode::segment).toList());
  }

  /**
   * Returns the names of the fields of the structs at {@code path}, or with null those of the
   * columns.
   */
  private List<String> namesIn(@Nullable FieldPath path) {
    DataType type = (path == null ? row : find(path).node()).type();
    while (type instanceof ArrayType array) {
      type = array.elementType();
    }
    if (type instanceof StructType struct) {
      return List.of(struct.fieldNames());
    }
    throw new SchemaException(
        String.valueOf(path),
        "Cannot select among the fields of %s: it holds %s. Name a struct or an array of structs."
            .formatted(path, type.simpleString()));
  }

  private static void dropParents(List<Found> fields) {
    Set<List<Segment>> parents = new HashSet<>();
    for (Found field : fields) {
      for (int length = 1; length < field.steps().size(); length++) {
        parents.add(field.steps().subList(0, length));
      }
    }
    fields.removeIf(field -> parents.contains(field.steps()));
  }

  private List<String> columnNames(List<Found> fields, boolean full) {
    Map<String, Integer> uses = new HashMap<>();
    fields.forEach(field -> uses.merge(names.key(field.node().name()), 1, Integer::sum));
    return fields.stream()
        .map(
            field ->
                full || uses.getOrDefault(names.key(field.node().name()), 0) > 1
                    ? fullName(field)
                    : field.node().name())
        .toList();
  }

  private static String fullName(Found field) {
    StringJoiner name = new StringJoiner("_");
    for (TypeNode step : field.node().lineage()) {
      if (step.isField() || step.segment() instanceof Segment.Key) {
        name.add(step.name());
      } else if (step.segment() instanceof Segment.Index at) {
        name.add(Integer.toString(at.index()));
      } else if (step.segment() instanceof Segment.Keys) {
        name.add("key");
      }
    }
    return name.toString();
  }
}
