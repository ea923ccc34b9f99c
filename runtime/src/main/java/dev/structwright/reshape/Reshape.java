package dev.structwright.reshape;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.internal.version.Compatibility;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Changes the shape of any DataFrame.
 *
 * <p>Every method only plans: it starts no job, works on streams, and keeps metadata. Names match
 * as {@code spark.sql.caseSensitive} says. A path that leads nowhere is a {@link PathException}. A
 * field of the wrong type, or two outputs with one name, is a {@link SchemaException}. Only {@link
 * #explode} and {@link #unnest} ever drop a row.
 */
public final class Reshape {
  static {
    Compatibility.check();
  }

  private Reshape() {}

  /**
   * Replaces each struct by its fields, at any depth, in schema order and named as in {@code
   * nested__deeply__key}. Arrays and maps stay as they are.
   */
  public static Dataset<Row> flatten(Dataset<?> rows) {
    return flatten(rows, FlattenOptions.defaults());
  }

  /** Like {@link #flatten(Dataset)}, with options. */
  public static Dataset<Row> flatten(Dataset<?> rows, FlattenOptions options) {
    return Flattener.flatten(rows, options);
  }

  /** Like {@link #unflatten(Dataset, String)}, with the separator {@code __}. */
  public static Dataset<Row> unflatten(Dataset<?> rows) {
    return unflatten(rows, FlattenOptions.DEFAULT_SEPARATOR);
  }

  /**
   * Gathers columns into structs by the parts of their names. A struct stands where its first
   * column stood, and is null where all of its columns are.
   *
   * @throws SchemaException if a column's name is also the parent of another column
   */
  public static Dataset<Row> unflatten(Dataset<?> rows, String separator) {
    return Unflattener.unflatten(rows, FlattenOptions.checkedSeparator(separator));
  }

  /**
   * Gives one row per element of the array at {@code path}, which may lead through structs. The
   * element takes the array's place and name. A map gives {@code key} and {@code value} in its
   * place. <b>Rows in which it is null or empty are dropped.</b>
   */
  public static Dataset<Row> explode(Dataset<?> rows, String path) {
    return Unnester.explode(rows, path, false);
  }

  /** Like {@link #explode}, but a null or empty array or map gives one row, with null. */
  public static Dataset<Row> explodeOuter(Dataset<?> rows, String path) {
    return Unnester.explode(rows, path, true);
  }

  /** Moves top-level columns, in the order given, into one struct that is placed last. */
  public static Dataset<Row> nest(Dataset<?> rows, String name, String... columns) {
    return Nester.nest(rows, name, columns);
  }

  /**
   * Replaces the struct at {@code path} by its fields. An array or a map is {@linkplain #explode
   * exploded} first, and its element or value is replaced if that is a struct. <b>Rows in which the
   * array or map is null or empty are dropped.</b> A null struct or element gives nulls.
   */
  public static Dataset<Row> unnest(Dataset<?> rows, String path) {
    return Unnester.unnest(rows, path, false);
  }

  /** Like {@link #unnest}, but a null or empty array or map gives one row, with nulls. */
  public static Dataset<Row> unnestOuter(Dataset<?> rows, String path) {
    return Unnester.unnest(rows, path, true);
  }

  /**
   * Returns the fields at {@code paths} as top-level columns, each under its last name. Where last
   * names clash, {@code x.y} is named {@code x_y}. It is short for {@link Selection#of}, so a
   * parent of another selected field is left out.
   */
  public static Dataset<Row> select(Dataset<?> rows, String... paths) {
    return select(rows, Selection.of(paths));
  }

  /** Returns the fields of {@code selection} as top-level columns. */
  public static Dataset<Row> select(Dataset<?> rows, Selection selection) {
    return Picker.select(rows, selection);
  }
}
