package dev.structwright.internal.lens;

import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Backend;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.plan.EditList;
import dev.structwright.internal.core.plan.Leniency;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.lens.RecordEdits;
import dev.structwright.lens.Traversal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** Turns writes through lenses into edits of a Dataset. */
public final class LensEdits<R> implements RecordEdits<R> {
  private static final String WHOLE_RECORD = "__structwright_record";

  private final Dataset<R> rows;
  private final EditList edits;

  private LensEdits(Dataset<R> rows, EditList edits) {
    this.rows = rows;
    this.edits = edits;
  }

  public static <R> RecordEdits<R> of(Dataset<R> rows) {
    return new LensEdits<>(Objects.requireNonNull(rows, "rows"), EditList.EMPTY);
  }

  @Override
  public <A> RecordEdits<R> set(Traversal<R, A> target, @Nullable A value) {
    Route route = RouteTraversal.routeOf(target);
    route.checked(value);
    Column constant = Backends.of(rows).constant(route.type().nullable(), value, route.toString());
    return write(route, old -> constant);
  }

  @Override
  public RecordEdits<R> set(Traversal<R, ?> target, Column value) {
    return modify(target, old -> value);
  }

  @Override
  public RecordEdits<R> modify(Traversal<R, ?> target, Function<Column, Column> change) {
    return write(RouteTraversal.routeOf(target), change);
  }

  private RecordEdits<R> write(Route route, Function<Column, Column> change) {
    FieldPath path = route.columns();
    return new LensEdits<>(
        edits.equals(EditList.EMPTY) ? upToDate(route.root()) : rows,
        path.segments().isEmpty()
            ? writeWhole(route, change)
            : edits.then(Edit.modify(Backends.of(rows), path, change, route.constraint())));
  }

  /** Returns the rows with the columns that the record's lenses name. */
  static Dataset<?> upToDate(Dataset<?> rows, RecordType<?> record) {
    return new LensEdits<>(rows, EditList.EMPTY).upToDate(record);
  }

  /** Rows that only an encoder has bound may still have former names, and lack the defaults. */
  private Dataset<R> upToDate(RecordType<?> record) {
    if (rows.schema().equals(record.shape().nested())
        || !(record.shape().hasSubstitutes()
            || Binder.readsAnAlias(rows.schema(), record.shape(), Names.of(rows)))) {
      return rows;
    }
    Reshaping.Bind bind =
        Reshaping.Bind.of(
            rows.schema(),
            record.shape(),
            record.recordClass().getSimpleName(),
            Names.of(rows),
            Leniency.NONE);
    return Backends.of(rows).reshape(rows, bind.withUnused(rows.schema())).as(rows.encoder());
  }

  /** Writes the whole record by nesting its columns, editing that struct and unnesting it again. */
  private EditList writeWhole(Route route, Function<Column, Column> change) {
    List<String> names = List.of(route.root().shape().nested().fieldNames());
    Function<Column, Column> record =
        row ->
            functions.struct(
                names.stream().map(name -> row.getField(name).as(name)).toArray(Column[]::new));
    Backend backend = Backends.of(rows);
    FieldPath whole = FieldPath.of(WHOLE_RECORD);
    EditList all =
        edits
            .then(Edit.put(backend, whole, record))
            .then(Edit.modify(backend, whole, change, route.constraint()));
    for (String name : names) {
      Function<Column, Column> field = row -> row.getField(WHOLE_RECORD).getField(name);
      all = all.then(Edit.put(backend, FieldPath.of(name), field));
    }
    return all.then(Edit.drop(whole));
  }

  @Override
  public Dataset<R> apply() {
    return Backends.of(rows).edit(rows, edits.toList()).as(rows.encoder());
  }
}
