package dev.structwright.edit;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.ValueException;
import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.Arguments;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.plan.BulkPlanner;
import dev.structwright.internal.core.plan.ComputePlanner;
import dev.structwright.internal.core.plan.CreatePlanner;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.plan.EditList;
import dev.structwright.internal.core.plan.UnnestPlanner;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.version.Compatibility;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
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
 * value of a map, <code>byRegion{key}</code> every key, and a name after a map is that key.
 *
 * <p>Edits apply in order, and a function sees the earlier ones. Null parents stay null, unless
 * {@link #createField} fills them, and field order, metadata and nullability are kept. An instance
 * is immutable: each call returns a new one. No call touches a file or starts a job.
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
   * Replaces a field, an element, or a map's key or value with a function of it, also where it is
   * null. A task throws a {@link ValueException} if a key becomes null, or two become equal.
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
   * Like {@link #withField(String, Column)}, but it also makes the parents. An absent parent is
   * added as a struct. A null struct becomes a struct of nulls, so it turns non-null and its fields
   * nullable, and a null map before a key becomes empty. A null array stays null.
   *
   * @param path the field
   * @param value reads the input row, as in {@code select}, and so sees no earlier edit
   * @return these edits, and then this one
   * @throws PathException if the path is malformed or an argument is null; {@link #apply} checks
   *     the rest
   */
  public Edits createField(String path, Column value) {
    return then(CreatePlanner.of(Backends.of(rows), FieldPath.parse(path), value));
  }

  /**
   * Like {@link #withField(String, Column)}, with a value made from fields at any level.
   *
   * <pre>{@code
   * compute("orders.items.share", at -> at.field("orders.items.price").divide(at.field("orders.total")))
   * }</pre>
   *
   * @param path the field, element or map value
   * @param value is called once, now
   * @return these edits, and then this one
   * @throws PathException if a path is malformed or an argument is null; {@link #apply} checks the
   *     rest
   */
  public Edits compute(String path, Function<Place, Column> value) {
    FieldPath target = FieldPath.parse(path);
    Arguments.given(value, target.toString(), "function");
    return then(ComputePlanner.of(Backends.of(rows), target, field -> value.apply(field::apply)));
  }

  /**
   * Puts a struct's fields in its place, with their metadata. They are null where it was.
   *
   * @param path a field that is a struct, which may be inside arrays and maps
   * @return these edits, and then this one
   * @throws PathException if the path is malformed or null; {@link #apply} checks the rest
   */
  public Edits unnest(String path) {
    return then(UnnestPlanner.edit(FieldPath.parse(path)));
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
   * Modifies every field that passes a test, at any depth. It visits parents first, through arrays
   * and the values of maps, and does not enter what it has modified. It also visits the elements
   * and map values that are no struct, array or map.
   *
   * @param which is called by {@link #apply}, with each field as the earlier edits have left it
   * @param change is called by {@link #apply}, once for each field that passes, with a column that
   *     stands for the old value
   * @return these edits, and then those
   * @throws PathException if an argument is null
   */
  public Edits modifyAll(Predicate<Field> which, Function<Column, Column> change) {
    Arguments.given(which, "", "test for modifyAll");
    Arguments.given(change, "", "function for modifyAll");
    return then(BulkPlanner.modifyAll(Backends.of(rows), node -> which.test(field(node)), change));
  }

  /**
   * Renames every field, at any depth, all at once, so two fields may swap names. It visits parents
   * first, through arrays and the values of maps.
   *
   * @param name is called by {@link #apply}, with each field as the earlier edits have left it. It
   *     returns the new name, which is taken as it is, or {@link Field#name} to keep it.
   * @return these edits, and then those
   * @throws PathException if the function is null
   */
  public Edits renameAll(Function<Field, String> name) {
    Arguments.given(name, "", "function for renameAll");
    return then(BulkPlanner.renameAll(node -> name.apply(field(node))));
  }

  /**
   * Removes every field that passes a test, at any depth. It visits parents first, through arrays
   * and the values of maps, and does not enter what it has dropped. A struct may be left empty.
   *
   * @param which is called by {@link #apply}, with each field as the earlier edits have left it
   * @return these edits, and then those
   * @throws PathException if the test is null
   */
  public Edits dropAll(Predicate<Field> which) {
    Arguments.given(which, "", "test for dropAll");
    return then(BulkPlanner.dropAll(node -> which.test(field(node))));
  }

  private static Field field(TypeNode node) {
    TypeNode holder = node;
    while (!holder.isField()) {
      holder = holder.parent();
    }
    return new Field(
        node.path(), node.name(), node.type(), node.nullable(), holder.field().metadata());
  }

  /**
   * {@return the rows with every edit made} A value that Spark cannot resolve gives Spark's own
   * {@code AnalysisException}, and what one of your functions throws arrives unchanged.
   *
   * @throws PathException at the call, if a path is unknown or ambiguous, a new name is taken, or
   *     {@code compute} reads an array or a map that is not on the way to its target
   * @throws SchemaException at the call, if an edit of one item would give it another type than the
   *     items beside it, {@code unnest} meets no struct, or the keys of a map get a type that keys
   *     cannot have
   */
  public Dataset<Row> apply() {
    return Backends.of(rows).edit(rows, edits.toList());
  }

  private Edits then(Edit edit) {
    return new Edits(rows, edits.then(edit));
  }
}
