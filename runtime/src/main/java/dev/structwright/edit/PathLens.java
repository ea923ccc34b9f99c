package dev.structwright.edit;

import dev.structwright.internal.classic.codegen.Deferred;
import dev.structwright.internal.classic.edit.ColumnEdit;
import dev.structwright.internal.classic.edit.Columns;
import dev.structwright.internal.classic.edit.Edit;
import dev.structwright.internal.classic.edit.PathValue;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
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
 * <p>Paths, nulls and metadata are as for {@link Edits}. An instance is immutable.
 */
public final class PathLens {
  static {
    Compatibility.check();
  }

  private final FieldPath path;
  private final StructType schema;
  private final int column;

  private PathLens(FieldPath path, StructType schema) {
    Edit unchanged = Edit.modify(path, Function.identity(), null);
    ColumnEdit.check(unchanged, schema);
    this.path = path;
    this.schema = schema;
    this.column = Names.active().require(List.of(schema.fieldNames()), unchanged.column(), "");
  }

  /**
   * Returns the lens on {@code path}.
   *
   * @throws dev.structwright.PathException if the path is malformed or does not fit the schema
   */
  public static PathLens of(String path, StructType schema) {
    return new PathLens(FieldPath.parse(path), Objects.requireNonNull(schema, "schema"));
  }

  /**
   * Returns this path followed by that of {@code next}, a lens on the struct that this leads to.
   */
  public PathLens andThen(PathLens next) {
    return new PathLens(path.append(next.path), schema);
  }

  /** Returns the value. Each array or map that the path fans out over gives an array. */
  public Column get() {
    Column top = Columns.named(schema.fieldNames()[column]);
    String name =
        path.segments().stream()
            .filter(Segment.Named.class::isInstance)
            .map(step -> ((Segment.Named) step).name())
            .reduce("", (earlier, later) -> later);
    return SparkShim.column(
            Deferred.map(
                "get",
                SparkShim.expression(top),
                value -> PathValue.of(value, path, Names.active())))
        .as(name);
  }

  /** Returns the columns with {@code value} at the path. It reads the input row. */
  public Column[] set(Column value) {
    return modify(old -> value);
  }

  /** Returns the columns with a function of the old value at the path. */
  public Column[] modify(Function<Column, Column> change) {
    return columns(Edit.modify(path, change, null), true);
  }

  /** Returns the columns with the field renamed in its place. */
  public Column[] rename(String name) {
    return columns(Edit.rename(path, name), true);
  }

  /** Returns the columns without the field. */
  public Column[] prune() {
    return columns(Edit.drop(path), path.segments().size() > 1);
  }

  private Column[] columns(Edit edit, boolean columnStays) {
    ColumnEdit.check(edit, schema);
    List<Column> columns = new ArrayList<>();
    String[] names = schema.fieldNames();
    for (int i = 0; i < names.length; i++) {
      if (i != column) {
        columns.add(Columns.named(names[i]));
      } else if (columnStays) {
        columns.add(ColumnEdit.of(edit, names[i]));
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
