package dev.structwright.edit;

import dev.structwright.internal.classic.codegen.FieldStep;
import dev.structwright.internal.classic.edit.ColumnEdit;
import dev.structwright.internal.classic.edit.Columns;
import dev.structwright.internal.classic.edit.Edit;
import dev.structwright.internal.classic.edit.StructCalls;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.version.Compatibility;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.expressions.Expression;

/**
 * Edits of one struct column. They need no schema, so they also work inside {@code
 * functions.transform}, and chained calls collapse into one expression.
 *
 * <p>A null struct stays null, and field order, metadata and nullability are kept. A name is taken
 * as it is, not as a path, and matches as {@code spark.sql.caseSensitive} says.
 */
public final class Structs {
  static {
    Compatibility.check();
  }

  private Structs() {}

  /** Replaces a field in its place, or adds it last. */
  public static Column withField(Column struct, String name, Column value) {
    Expression source = source(struct);
    return apply(
        source, List.of(StructCalls.put(source, name(name), Columns.expression(value, name))));
  }

  /** Renames a field in its place. An absent field is no error, but a name that is taken is. */
  public static Column withFieldRenamed(Column struct, String from, String to) {
    return apply(
        source(struct),
        List.of(new FieldStep.Rename(name(from), Columns.given(to, from, "new name"), false)));
  }

  /** Removes fields. An absent field is no error, and the struct may be left empty. */
  public static Column dropFields(Column struct, String... names) {
    return apply(
        source(struct),
        Arrays.stream(Columns.given(names, "", "list of names"))
            .<FieldStep>map(name -> new FieldStep.Drop(name(name), false))
            .toList());
  }

  /**
   * Replaces or adds a field of a struct at any depth.
   *
   * @param structPath the struct's path, written as for {@link Edits}
   * @return the top-level column that the path starts at, under its own name
   */
  public static Column addStructField(String structPath, String name, Column value) {
    FieldPath path =
        FieldPath.parse(structPath).append(new FieldPath(List.of(new Segment.Named(name(name)))));
    Edit edit = Edit.put(path, parent -> value);
    return ColumnEdit.of(edit, edit.column());
  }

  private static Expression source(Column struct) {
    return SparkShim.expression(Columns.given(struct, "", "struct column"));
  }

  private static String name(String name) {
    return Columns.given(name, "", "field name");
  }

  private static Column apply(Expression struct, List<FieldStep> steps) {
    return SparkShim.column(StructCalls.apply(struct, steps));
  }
}
