package dev.structwright.internal.core.plan;

import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.FieldShape;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.core.schema.Spread;
import dev.structwright.internal.core.schema.StructShape;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;

/**
 * Plans {@code unflatten}: it reads a shape from the names of flat columns, and gathers them as
 * {@code asNested} does.
 */
public record UnflattenPlanner(String separator, Names names) {
  /** A column, and where the part of its name starts that is not yet placed. */
  private record Rest(TypeNode column, int from) {}

  public static Reshaping plan(StructType schema, String separator, Names names) {
    TypeNode row = Limits.checkLevels(schema);
    OutputColumn.distinct(OutputColumn.childrenOf(row), names, "Rename or drop one of them first.");
    List<Rest> all = new ArrayList<>();
    for (TypeNode column : row.children()) {
      all.add(new Rest(column, 0));
      Limits.checkColumns(all.size(), column.path());
    }
    return Reshaping.Bind.of(
        schema,
        new UnflattenPlanner(separator, names).struct(all, 1),
        "their names",
        names,
        Leniency.NONE);
  }

  private StructShape struct(List<Rest> columns, int level) {
    if (level > Limits.MOST_LEVELS) {
      throw Limits.tooDeep(columns.get(0).column().name());
    }
    Map<String, List<Rest>> groups = new LinkedHashMap<>();
    for (Rest rest : columns) {
      groups.computeIfAbsent(names.key(head(rest)), key -> new ArrayList<>()).add(rest);
    }
    List<FieldShape> fields = new ArrayList<>();
    for (List<Rest> group : groups.values()) {
      fields.add(field(group, level));
    }
    return new StructShape(fields);
  }

  private FieldShape field(List<Rest> group, int level) {
    String name = head(group.get(0));
    List<Rest> inner = new ArrayList<>();
    TypeNode leaf = null;
    for (Rest rest : group) {
      int end = end(rest);
      if (end == rest.column().name().length()) {
        leaf = rest.column();
      } else {
        inner.add(new Rest(rest.column(), end + separator.length()));
      }
    }
    if (leaf == null) {
      StructShape struct = struct(inner, level + 1);
      boolean nullable = struct.fields().stream().allMatch(FieldShape::nullable);
      return new FieldShape(
          name,
          struct,
          nullable,
          Metadata.empty(),
          new Spread(name + separator, separator, List.of()));
    }
    if (!inner.isEmpty()) {
      throw new SchemaException(
          leaf.path(),
          "%s is both a column and the parent of %s. Rename one of them first, or unflatten with another separator."
              .formatted(leaf.path(), inner.get(0).column().path()));
    }
    return new FieldShape(
        name, Shape.of(leaf.type()), leaf.nullable(), leaf.field().metadata(), null);
  }

  private String head(Rest rest) {
    return rest.column().name().substring(rest.from(), end(rest));
  }

  /** A separator with nothing before or after it is part of a name, as in {@code __id}. */
  private int end(Rest rest) {
    String name = rest.column().name();
    int at = name.indexOf(separator, rest.from() + 1);
    return at < 0 || at + separator.length() == name.length() ? name.length() : at;
  }
}
