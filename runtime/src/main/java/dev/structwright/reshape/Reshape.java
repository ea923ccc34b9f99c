package dev.structwright.reshape;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.ValueException;
import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.FlattenPlanner;
import dev.structwright.internal.core.plan.NestPlanner;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.core.plan.SelectPlanner;
import dev.structwright.internal.core.plan.UnflattenPlanner;
import dev.structwright.internal.core.plan.UnnestPlanner;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.version.Compatibility;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/**
 * Changes the shape of any DataFrame.
 *
 * <p>Every method only plans: it touches no file, starts no job, works on streams, and keeps
 * metadata. Every refusal comes at the call. Names match as {@code spark.sql.caseSensitive} says.
 * Only {@link #explode} and {@link #unnest} ever drop a row.
 */
public final class Reshape {
  static {
    Compatibility.check();
  }

  private Reshape() {}

  /**
   * {@return the rows with each struct replaced by its fields, at any depth} They are in schema
   * order, named as in {@code nested__deeply__key}, and null under a null struct. Arrays and maps
   * stay as they are.
   *
   * @param rows any Dataset
   * @throws SchemaException if two columns would have one name, or the schema passes a limit
   */
  public static Dataset<Row> flatten(Dataset<?> rows) {
    return flatten(rows, FlattenOptions.defaults());
  }

  /**
   * {@return the same as {@link #flatten(Dataset)}, as the options change it}
   *
   * @param rows any Dataset
   * @param options the separator, the depth and what to explode
   * @throws SchemaException if two columns would have one name, or the schema passes a limit
   */
  public static Dataset<Row> flatten(Dataset<?> rows, FlattenOptions options) {
    return run(rows, FlattenPlanner.plan(rows.schema(), options.chosen, Names.of(rows)));
  }

  /**
   * {@return the same as {@link #unflatten(Dataset, String)} with the separator {@code __}}
   *
   * @param rows any Dataset
   * @throws SchemaException if a column's name is also the parent of another column
   */
  public static Dataset<Row> unflatten(Dataset<?> rows) {
    return unflatten(rows, FlattenOptions.DEFAULT_SEPARATOR);
  }

  /**
   * {@return the rows with columns gathered into structs by the parts of their names} A struct
   * stands where its first column stood, and is null where all of its columns are.
   *
   * @param rows any Dataset
   * @param separator the text between the parts
   * @throws SchemaException if a column's name is also the parent of another column
   * @throws StructwrightException if the separator is null or empty
   */
  public static Dataset<Row> unflatten(Dataset<?> rows, String separator) {
    return run(
        rows,
        UnflattenPlanner.plan(
            rows.schema(), FlattenOptions.checkedSeparator(separator), Names.of(rows)));
  }

  /**
   * {@return the rows with exactly the schema {@code target}} Fields bind by name at every depth.
   * They take the target's order, metadata and nullability, and widen where that is safe. Extra
   * ones are left out, and an absent nullable one is null.
   *
   * @param rows any Dataset
   * @param target the schema to give them
   * @throws SchemaException listing every lossy type and every absent field that is not nullable
   * @throws ValueException in a task, if a value that the query uses is null in a non-null field
   */
  public static Dataset<Row> conform(Dataset<?> rows, StructType target) {
    Limits.checkLevels(target);
    return run(rows, Reshaping.Bind.conforming(rows.schema(), target, Names.of(rows)));
  }

  /**
   * {@return one row for each element of an array} The element takes the array's place and name. A
   * map gives {@code key} and {@code value} in its place. <b>Rows in which it is null or empty are
   * dropped.</b>
   *
   * @param rows any Dataset
   * @param path the array or map, which may be inside structs
   * @throws PathException if the path is malformed, leads nowhere or leads through an array or a
   *     map
   * @throws SchemaException if the field is no array or map, or a new name is taken
   */
  public static Dataset<Row> explode(Dataset<?> rows, String path) {
    return run(rows, UnnestPlanner.explode(rows.schema(), path, false, Names.of(rows)));
  }

  /**
   * {@return the same as {@link #explode}, but a null or empty array or map gives one row, with
   * null}
   *
   * @param rows any Dataset
   * @param path the array or map, which may be inside structs
   * @throws PathException if the path is malformed, leads nowhere or leads through an array or a
   *     map
   * @throws SchemaException if the field is no array or map, or a new name is taken
   */
  public static Dataset<Row> explodeOuter(Dataset<?> rows, String path) {
    return run(rows, UnnestPlanner.explode(rows.schema(), path, true, Names.of(rows)));
  }

  /**
   * {@return the rows with some columns moved into one struct, which is placed last and is never
   * null}
   *
   * @param rows any Dataset
   * @param name the struct's name
   * @param columns top-level columns, in the order that the fields get
   * @throws PathException if the name is empty, or a column is unknown
   * @throws SchemaException if there is no column, one is given twice, or the name is taken
   */
  public static Dataset<Row> nest(Dataset<?> rows, String name, String... columns) {
    return run(rows, NestPlanner.plan(rows.schema(), name, columns, Names.of(rows)));
  }

  /**
   * {@return the rows with a struct replaced by its fields} An array or a map is {@linkplain
   * #explode exploded} first, and its element or value is replaced if that is a struct. <b>Rows in
   * which the array or map is null or empty are dropped.</b> A null struct or element gives nulls.
   *
   * @param rows any Dataset
   * @param path the struct, array or map, which may be inside structs
   * @throws PathException if the path is malformed, leads nowhere or leads through an array or a
   *     map
   * @throws SchemaException if the field is no struct, array or map, or a new name is taken
   */
  public static Dataset<Row> unnest(Dataset<?> rows, String path) {
    return run(rows, UnnestPlanner.unnest(rows.schema(), path, false, Names.of(rows)));
  }

  /**
   * {@return the same as {@link #unnest}, but a null or empty array or map gives one row, with
   * nulls}
   *
   * @param rows any Dataset
   * @param path the struct, array or map, which may be inside structs
   * @throws PathException if the path is malformed, leads nowhere or leads through an array or a
   *     map
   * @throws SchemaException if the field is no struct, array or map, or a new name is taken
   */
  public static Dataset<Row> unnestOuter(Dataset<?> rows, String path) {
    return run(rows, UnnestPlanner.unnest(rows.schema(), path, true, Names.of(rows)));
  }

  /**
   * {@return the fields at {@code paths} as top-level columns, each under its last name} Where last
   * names clash, {@code x.y} is named {@code x_y}. It is short for {@link Selection#of}, so a
   * parent of another selected field is left out.
   *
   * @param rows any Dataset
   * @param paths the fields; a null parent gives null, and a path through an array gives an array
   * @throws PathException if a path is malformed, ambiguous or leads nowhere
   * @throws SchemaException if there is no path, or names still clash
   */
  public static Dataset<Row> select(Dataset<?> rows, String... paths) {
    return select(rows, Selection.of(paths));
  }

  /**
   * {@return the fields of {@code selection} as top-level columns}
   *
   * @param rows any Dataset
   * @param selection the fields and their names
   * @throws PathException if a path is malformed, ambiguous or leads nowhere
   * @throws SchemaException if nothing is selected, names clash, or the number of aliases is wrong
   */
  public static Dataset<Row> select(Dataset<?> rows, Selection selection) {
    return run(rows, SelectPlanner.plan(rows.schema(), selection.request, Names.of(rows)));
  }

  private static Dataset<Row> run(Dataset<?> rows, Reshaping plan) {
    return Backends.of(rows).reshape(rows, plan);
  }
}
