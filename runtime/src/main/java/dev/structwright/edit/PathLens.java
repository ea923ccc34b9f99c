package dev.structwright.edit;

import dev.structwright.PathException;
import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.version.Compatibility;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.StructType;

/**
 * A path that has been checked against a schema. Each change returns all the columns of that
 * schema, for {@code select}:
 *
 * <pre>{@code
 * PathLens street = PathLens.of("company.address.street.name", df.schema());
 * df.select(street.modify(functions::upper));
 * }</pre>
 *
 * <p>Paths, nulls and metadata are as for {@link Edits}. An instance is immutable. Every refusal
 * comes at the call, and no call needs a Dataset or starts a job.
 */
public final class PathLens {
  static {
    Compatibility.check();
  }

  private final FieldPath path;
  private final StructType schema;
  private final int column;
  private final boolean isColumn;
  private final String lastName;

  private PathLens(FieldPath path, StructType schema) {
    Backend backend = Backends.active();
    backend.check(Edit.modify(backend, path, Function.identity(), null), schema);
    this.path = path;
    this.schema = schema;
    List<TypeNode> steps = TypeNode.of(schema).resolve(path, backend.activeNames()).lineage();
    this.column = steps.get(0).position();
    this.isColumn = steps.size() == 1;
    this.lastName = steps.get(steps.size() - 1).name();
  }

  /**
   * {@return the lens on {@code path}}
   *
   * @param path a field, an element or a map value
   * @param schema the schema of the rows that the lens will be used on
   * @throws PathException if the path is malformed or does not fit the schema
   */
  public static PathLens of(String path, StructType schema) {
    return new PathLens(FieldPath.parse(path), Objects.requireNonNull(schema, "schema"));
  }

  /**
   * {@return this path followed by that of {@code next}}
   *
   * @param next a lens on the struct that this one leads to
   * @throws PathException if the joined path does not fit the schema
   */
  public PathLens andThen(PathLens next) {
    return new PathLens(path.append(next.path), schema);
  }

  /**
   * {@return the value, which is null under a null parent} Each array or map that the path fans out
   * over gives an array.
   */
  public Column get() {
    // The result is named in the letter case that the path has.
    String name =
        path.segments().stream()
            .filter(Segment.Named.class::isInstance)
            .map(step -> ((Segment.Named) step).name())
            .filter(lastName::equalsIgnoreCase)
            .reduce(lastName, (earlier, later) -> later);
    return Backends.active().readColumn(schema.fields()[column], path, name);
  }

  /**
   * {@return the columns with {@code value} at the path}
   *
   * @param value reads the input row
   * @throws PathException if the value is null
   */
  public Column[] set(Column value) {
    return modify(old -> value);
  }

  /**
   * {@return the columns with a function of the old value at the path}
   *
   * @param change is called once, now, with a column that stands for the old value, which may be
   *     null
   * @throws PathException if the function is null or returns null
   */
  public Column[] modify(Function<Column, Column> change) {
    return columns(Edit.modify(Backends.active(), path, change, null), true);
  }

  /**
   * {@return the columns with the field renamed in its place}
   *
   * @param name the new name, which is taken as it is
   * @throws PathException if the name is taken, or the path does not end at a field
   */
  public Column[] rename(String name) {
    return columns(Edit.rename(path, name), true);
  }

  /**
   * {@return the columns without the field, or without the map's entry}
   *
   * @throws PathException if the path ends at anything else
   */
  public Column[] prune() {
    return columns(Edit.drop(path), !isColumn);
  }

  private Column[] columns(Edit edit, boolean columnStays) {
    Backends.active().check(edit, schema);
    List<Column> columns = new ArrayList<>();
    String[] names = schema.fieldNames();
    for (int i = 0; i < names.length; i++) {
      if (i != column) {
        columns.add(FieldPath.column(names[i]));
      } else if (columnStays) {
        columns.add(Backends.active().editColumn(schema.fields()[i], edit));
      }
    }
    return columns.toArray(Column[]::new);
  }

  /** Returns the path. */
  @Override
  public String toString() {
    return path.toString();
  }
}
