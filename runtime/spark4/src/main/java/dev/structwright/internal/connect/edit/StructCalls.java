package dev.structwright.internal.connect.edit;

import dev.structwright.StructwrightException;
import dev.structwright.internal.connect.column.Nodes;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Edit;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.Metadata;

/**
 * Edits a struct whose type is not known, which only Spark's own {@code withField} and {@code
 * dropFields} can do.
 */
public final class StructCalls {
  private StructCalls() {}

  /** Returns {@code struct} with edits whose paths are single names. */
  public static Column edit(Column struct, List<Edit> edits) {
    Column edited = Nodes.unnamed(struct);
    for (Edit edit : edits) {
      String name = FieldPath.quote(edit.path().firstName());
      if (edit.change() instanceof Edit.Rename) {
        throw unavailable(
            edit.path(),
            "Structs.withFieldRenamed has no schema to keep the order of the fields by",
            "rename");
      }
      edited =
          edit.change() instanceof Edit.Put put
              ? edited.withField(name, value(put, edit.path()))
              : Nodes.withoutField(edited, name);
    }
    return edited;
  }

  /** Returns the top-level column of that name with a field put somewhere inside it. */
  public static Column put(String column, Edit edit) {
    ColumnEdits.requireOwnInput(edit);
    Column value = value((Edit.Put) edit.change(), edit.path());
    return put(FieldPath.column(column), edit.path(), 1, value).as(column);
  }

  /** Takes the steps of {@code path} from {@code start} on. */
  private static Column put(Column source, FieldPath path, int start, Column value) {
    List<Segment> steps = path.segments();
    if (steps.get(start) instanceof Segment.Each) {
      return functions.transform(source, (Column item) -> put(item, path, start + 1, value));
    }
    if (steps.get(start) instanceof Segment.Values) {
      return functions.transform_values(source, (key, item) -> put(item, path, start + 1, value));
    }
    int end = start;
    Column inner = source;
    for (; end < steps.size() && steps.get(end) instanceof Segment.Named field; end++) {
      inner = inner.getField(field.name());
    }
    if (end == start) {
      throw unavailable(
          path,
          "Structs.addStructField has no schema to edit one item or the keys by",
          "withField");
    }
    return source.withField(
        new FieldPath(steps.subList(start, end)).toString(),
        end == steps.size() ? value : put(inner, path, end, value));
  }

  private static Column value(Edit.Put put, FieldPath path) {
    Metadata given = Nodes.givenMetadata(put.value());
    if (given != null && !given.isEmpty()) {
      throw unavailable(path, "Structs cannot give a field metadata", "withField");
    }
    return Nodes.unnamed(put.value());
  }

  private static StructwrightException unavailable(FieldPath path, String why, String method) {
    return new StructwrightException(
        path.toString(),
        "On Spark Connect, %s. Use Edits.of(df).%s(...) for %s.".formatted(why, method, path),
        null);
  }
}
