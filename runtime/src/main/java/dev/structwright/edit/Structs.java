package dev.structwright.edit;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.Arguments;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.version.Compatibility;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;

/**
 * Edits of one struct column. They need no schema, so they also work inside {@code
 * functions.transform}, and chained calls collapse into one expression.
 *
 * <p>A null struct stays null, and field order, metadata and nullability are kept. A name is taken
 * as it is, not as a path, and matches as {@code spark.sql.caseSensitive} says.
 *
 * <p>A null argument is a {@link PathException} at the call. Types are known only when a Dataset
 * uses the column. A column that is no struct is then a {@link SchemaException}.
 */
public final class Structs {
  static {
    Compatibility.check();
  }

  private Structs() {}

  /**
   * {@return {@code struct} with a field replaced in its place, or added last}
   *
   * @param struct the struct to edit
   * @param name the field
   * @param value the new value, which gives the field its type and nullability
   */
  public static Column withField(Column struct, String name, Column value) {
    return edit(struct, List.of(Edit.put(Backends.active(), name(name), parent -> value)));
  }

  /**
   * {@return {@code struct} with a field renamed in its place}
   *
   * @param struct the struct to edit
   * @param from the old name; an absent field is no error
   * @param to the new name
   * @throws PathException when a Dataset uses the column, if the new name is taken
   */
  public static Column withFieldRenamed(Column struct, String from, String to) {
    return edit(struct, List.of(Edit.rename(name(from), to)));
  }

  /**
   * {@return {@code struct} without these fields, which may leave it empty}
   *
   * @param struct the struct to edit
   * @param names the fields; an absent one is no error
   */
  public static Column dropFields(Column struct, String... names) {
    return edit(
        struct,
        Arrays.stream(Arguments.given(names, "", "list of names"))
            .map(name -> Edit.drop(name(name)))
            .toList());
  }

  /**
   * Replaces or adds a field of a struct at any depth.
   *
   * @param structPath the struct's path, written as for {@link Edits}, but starting with a column's
   *     whole name
   * @param name the field
   * @param value the new value, which reads the input row
   * @return the top-level column that the path starts at, under its own name
   * @throws PathException at the call if the path is malformed, and when a Dataset uses the column
   *     if it leads nowhere
   */
  public static Column addStructField(String structPath, String name, Column value) {
    FieldPath path = FieldPath.parse(structPath).append(name(name));
    Backend backend = Backends.active();
    return backend.putInColumn(path.firstName(), Edit.put(backend, path, parent -> value));
  }

  private static FieldPath name(String name) {
    return FieldPath.of(Arguments.given(name, "", "field name"));
  }

  private static Column edit(Column struct, List<Edit> edits) {
    return Backends.active().editStruct(Arguments.given(struct, "", "struct column"), edits);
  }
}
