package dev.structwright.edit;

import dev.structwright.internal.classic.edit.Columns;
import dev.structwright.internal.classic.edit.Edit;
import dev.structwright.internal.classic.edit.EditList;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.version.Compatibility;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Any number of changes to a DataFrame, at any depth, as one projection.
 *
 * <pre>{@code
 * Dataset<Row> out = Edits.of(df)
 *     .withField("a.b.d", lit(4))
 *     .modify("items.sku", functions::upper)
 *     .rename("a.b.c", "z")
 *     .drop("a.x", "items.note")
 *     .apply();
 * }</pre>
 *
 * <p>A path is {@code a.b.c}, with backticks as in Spark. It passes through arrays by itself.
 * {@code scores[]} is every element, {@code items[0]} one element, <code>byRegion{}</code> every
 * value of a map, and a name after a map is that key.
 *
 * <p>Edits apply in order, and a function sees the earlier ones. Null parents stay null, and field
 * order, metadata and nullability are kept. An instance is immutable: each call returns a new one.
 */
public final class Edits {
  static {
    Compatibility.check();
  }

  private final Dataset<?> rows;
  private final EditList edits;

  private Edits(Dataset<?> rows, EditList edits) {
    this.rows = rows;
    this.edits = edits;
  }

  /** Starts with no edits of {@code rows}. */
  public static Edits of(Dataset<?> rows) {
    return new Edits(Objects.requireNonNull(rows, "rows"), EditList.EMPTY);
  }

  /**
   * Replaces a field in its place, or adds it last. A map's key is replaced or added likewise.
   *
   * @param value reads the input row, as in {@code select}, and so sees no earlier edit
   */
  public Edits withField(String path, Column value) {
    return withField(path, parent -> value);
  }

  /**
   * Replaces a field in its place, or adds it last.
   *
   * @param value gets the struct that holds the field, or at the top level the row as a struct
   */
  public Edits withField(String path, Function<Column, Column> value) {
    return then(Edit.put(FieldPath.parse(path), value));
  }

  /** Replaces a field, element or map value with a function of it, also where it is null. */
  public Edits modify(String path, Function<Column, Column> change) {
    return then(Edit.modify(FieldPath.parse(path), change, null));
  }

  /** Renames a field in its place. The name is taken as it is, not as a path. */
  public Edits rename(String path, String name) {
    return then(Edit.rename(FieldPath.parse(path), name));
  }

  /** Removes fields, or a map's entries. */
  public Edits drop(String... paths) {
    Edits result = this;
    for (String path : Columns.given(paths, "", "list of paths")) {
      result = result.then(Edit.drop(FieldPath.parse(path)));
    }
    return result;
  }

  /**
   * Returns the rows with every edit made. It starts no job.
   *
   * @throws dev.structwright.PathException if a path is unknown or ambiguous, or a name is taken
   */
  public Dataset<Row> apply() {
    return edits.applyTo(rows);
  }

  private Edits then(Edit edit) {
    return new Edits(rows, edits.then(edit));
  }
}
