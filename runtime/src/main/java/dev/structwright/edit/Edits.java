package dev.structwright.edit;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.Arguments;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.plan.EditList;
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
 * No call touches a file or starts a job.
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

  /**
   * {@return no edits of {@code rows}, to add some to}
   *
   * @param rows a batch or a stream
   */
  public static Edits of(Dataset<?> rows) {
    return new Edits(Objects.requireNonNull(rows, "rows"), EditList.EMPTY);
  }

  /**
   * Replaces a field in its place, or adds it last. A map's key is replaced or added likewise. The
   * field takes the value's type and nullability, and keeps its metadata.
   *
   * @param path the field
   * @param value reads the input row, as in {@code select}, and so sees no earlier edit
   * @return these edits, and then this one
   * @throws PathException if the path is malformed or an argument is null; {@link #apply} checks
   *     the rest
   */
  public Edits withField(String path, Column value) {
    return withField(path, parent -> value);
  }

  /**
   * Like {@link #withField(String, Column)}, with a value that sees the earlier edits.
   *
   * @param path the field
   * @param value is called once, now, with the struct that holds the field, or at the top level
   *     with the row as a struct
   * @return these edits, and then this one
   * @throws PathException if the path is malformed or an argument is null; {@link #apply} checks
   *     the rest
   */
  public Edits withField(String path, Function<Column, Column> value) {
    return then(Edit.put(Backends.of(rows), FieldPath.parse(path), value));
  }

  /**
   * Replaces a field, an element or a map's value with a function of it, also where it is null.
   *
   * @param path a place that exists
   * @param change is called once, now, with a column that stands for the old value
   * @return these edits, and then this one
   * @throws PathException if the path is malformed or an argument is null; {@link #apply} checks
   *     the rest
   */
  public Edits modify(String path, Function<Column, Column> change) {
    return then(Edit.modify(Backends.of(rows), FieldPath.parse(path), change, null));
  }

  /**
   * Renames a field in its place, with its nullability and metadata.
   *
   * @param path the field
   * @param name the new name, which is taken as it is and not as a path
   * @return these edits, and then this one
   * @throws PathException if the path is malformed or an argument is null; {@link #apply} checks
   *     the rest
   */
  public Edits rename(String path, String name) {
    return then(Edit.rename(FieldPath.parse(path), name));
  }

  /**
   * Removes fields, or a map's entries. A struct may be left empty.
   *
   * @param paths fields that exist, or keys, which need not
   * @return these edits, and then these removals
   * @throws PathException if the path is malformed or an argument is null; {@link #apply} checks
   *     the rest
   */
  public Edits drop(String... paths) {
    Edits result = this;
    for (String path : Arguments.given(paths, "", "list of paths")) {
      result = result.then(Edit.drop(FieldPath.parse(path)));
    }
    return result;
  }

  /**
   * {@return the rows with every edit made} A value that Spark cannot resolve gives Spark's own
   * {@code AnalysisException}.
   *
   * @throws PathException at the call, if a path is unknown or ambiguous, or a new name is taken
   * @throws SchemaException at the call, if an edit of one item would give it another type than the
   *     items beside it
   */
  public Dataset<Row> apply() {
    return Backends.of(rows).edit(rows, edits.toList());
  }

  private Edits then(Edit edit) {
    return new Edits(rows, edits.then(edit));
  }
}
