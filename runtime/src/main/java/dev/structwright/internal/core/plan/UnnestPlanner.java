package dev.structwright.internal.core.plan;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.List;
import org.apache.spark.sql.types.StructType;

/**
 * Plans {@code explode} and {@code unnest}, which open one array, map or struct where it stands.
 */
public final class UnnestPlanner {
  private static final String REMEDY = "Rename or drop one of them first.";

  private UnnestPlanner() {}

  public static Reshaping explode(StructType schema, String path, boolean keepsEmpty, Names names) {
    TypeNode field = find(schema, FieldPath.parse(path), names);
    if (field.type() instanceof StructType) {
      throw refusal("explode", field, "Use unnest or flatten for a struct.");
    }
    if (!field.isNested()) {
      throw refusal("explode", field, "Name an array or a map.");
    }
    return replace(field, OutputColumn.childrenOf(field), keepsEmpty, names);
  }

  public static Reshaping unnest(StructType schema, String path, boolean keepsEmpty, Names names) {
    TypeNode field = find(schema, FieldPath.parse(path), names);
    if (!field.isNested()) {
      throw refusal("unnest", field, "Name a struct, an array or a map.");
    }
    List<OutputColumn> parts = OutputColumn.childrenOf(field);
    int last = parts.size() - 1;
    if (!(field.type() instanceof StructType)
        && parts.get(last).source().type() instanceof StructType) {
      parts.addAll(OutputColumn.childrenOf(parts.remove(last).source()));
    }
    return replace(field, parts, keepsEmpty, names);
  }

  /** Returns the edit that unnests a struct, which may be inside arrays and maps. */
  public static Edit edit(FieldPath path) {
    return new Edit(path, new Edit.Planned(row -> List.of(checked(path, row))));
  }

  private static Edit checked(FieldPath path, EditedValue row) {
    List<Waypoint> way = Waypoint.along(new PathResolver(path, false), row);
    Waypoint struct = way.get(way.size() - 1);
    String at = struct.path();
    if (!struct.isField()) {
      throw new PathException(
          at,
          at
              + " is not a field, so it cannot be unnested. End the path at a field that is a struct.");
    }
    if (!(struct.value().outerType() instanceof StructType)) {
      throw new SchemaException(
          at,
          "Cannot unnest %s: it is %s. Name a struct. To make rows of an array or a map, use Reshape.unnest."
              .formatted(at, struct.value().type().simpleString()));
    }
    NameIndex siblings = struct.parent().names();
    NameIndex parts = struct.value().names();
    for (String name : parts.fields()) {
      parts.require(name, at);
      for (int taken : siblings.matches(name)) {
        if (taken != struct.step().position()) {
          String part = FieldPath.child(at, name);
          String parent = way.size() == 1 ? "" : way.get(way.size() - 2).path();
          throw new PathException(
              part,
              "Cannot unnest %s: the name of %s is taken by %s. %s"
                  .formatted(
                      at, part, FieldPath.child(parent, siblings.fields().get(taken)), REMEDY));
        }
      }
    }
    return new Edit(struct.route(), new Edit.Unnest());
  }

  /** Returns the field at {@code path}, which must lead through structs alone. */
  private static TypeNode find(StructType schema, FieldPath path, Names names) {
    if (!path.segments().stream().allMatch(Segment.Named.class::isInstance)) {
      throw new PathException(
          path.toString(),
          "Cannot explode or unnest "
              + path
              + ": [], [0], {} and {key} have no meaning here. Name the array or map itself.");
    }
    TypeNode field = TypeNode.of(schema).resolve(path, names);
    Limits.checkLevels(field.lineage().get(0));
    for (TypeNode step : field.lineage()) {
      if (!step.isField()) {
        TypeNode container = step.parent();
        throw new PathException(
            path.toString(),
            "%s leads through the %s %s. Explode %s first."
                .formatted(path, container.type().typeName(), container.path(), container.path()));
      }
    }
    return field;
  }

  private static Reshaping replace(
      TypeNode field, List<OutputColumn> parts, boolean keepsEmpty, Names names) {
    List<OutputColumn> siblings = OutputColumn.childrenOf(field.parent());
    siblings.remove(field.position());
    siblings.addAll(field.position(), parts);
    List<OutputColumn> all = OutputColumn.distinct(siblings, names, REMEDY);
    List<TypeNode> exploded = field.type() instanceof StructType ? List.of() : List.of(field);
    if (field.depth() == 1) {
      return new Reshaping.Select(exploded, keepsEmpty, all);
    }
    OutputColumn.distinct(OutputColumn.childrenOf(field.lineage().get(0).parent()), names, REMEDY);
    return new Reshaping.Replace(
        field, new Reshaping.Select(exploded, keepsEmpty, List.copyOf(parts)));
  }

  private static SchemaException refusal(String verb, TypeNode field, String remedy) {
    return new SchemaException(
        field.path(),
        "Cannot %s %s: it is %s. %s"
            .formatted(verb, field.path(), field.type().simpleString(), remedy));
  }
}
