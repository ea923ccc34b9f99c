package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Plans {@code createField}: a put for each parent that is absent or may be null, then the field's.
 */
public final class CreatePlanner {
  private CreatePlanner() {}

  public static Edit of(Backend backend, FieldPath path, Column value) {
    Edit.required(value, path.toString());
    return new Edit(path, new Edit.Planned(row -> plan(backend, path, value, row)));
  }

  private static List<Edit> plan(Backend backend, FieldPath path, Column value, EditedValue row) {
    List<Waypoint> way = Waypoint.along(PathResolver.creating(path), row);
    List<Edit> edits = new ArrayList<>();
    boolean inFilled = false;
    for (int depth = 1; depth < way.size(); depth++) {
      Waypoint parent = way.get(depth - 1);
      Waypoint next = way.get(depth);
      // A filled struct has null in each field, and a map may lack any key.
      boolean mayBeNull =
          parent.value().nullable()
              || (inFilled && parent.isField())
              || parent.segment() instanceof Segment.Key;
      inFilled =
          mayBeNull
              && !parent.isAbsent()
              && (next.isField() || next.segment() instanceof Segment.Key);
      if (parent.isAbsent()) {
        edits.add(Edit.put(backend, parent.route(), holder -> functions.struct()));
      } else if (inFilled) {
        Column old = backend.placeholder();
        List<Waypoint> toParent = way.subList(0, depth);
        List<Edit.Read> reads = List.of(ComputePlanner.read(old, toParent, toParent));
        edits.add(ComputePlanner.put(backend, parent, filled(old, parent), reads));
      }
    }
    edits.add(Edit.put(backend, way.get(way.size() - 1).route(), holder -> value));
    return edits;
  }

  /** Returns the struct or the map, with a struct of nulls or an empty map in place of null. */
  private static Column filled(Column old, Waypoint parent) {
    DataType type = parent.value().type();
    if (!(type instanceof StructType struct)) {
      return functions.coalesce(old, functions.map().cast(type));
    }
    List<Column> fields = new ArrayList<>();
    for (StructField field : struct.fields()) {
      parent.value().names().require(field.name(), parent.path());
      fields.add(old.getField(field.name()).as(field.name(), field.metadata()));
    }
    return functions.struct(fields.toArray(Column[]::new));
  }
}
