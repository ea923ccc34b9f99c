package dev.structwright.internal.lens;

import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.Arguments;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.lens.Lens;
import dev.structwright.lens.Traversal;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.jspecify.annotations.Nullable;

/** A lens along a route that never fans out. */
public class RouteLens<R, A> extends RouteTraversal<R, A> implements Lens<R, A> {
  private static final long serialVersionUID = 1L;

  protected RouteLens(Route route) {
    super(route);
  }

  @Override
  public final @Nullable A get(R record) {
    List<@Nullable A> found = getAll(record);
    return found.isEmpty() ? null : found.get(0);
  }

  @Override
  public final Column toColumn() {
    return LensColumns.named(route, FieldPath::column);
  }

  @Override
  public final Column toColumn(Dataset<?> rows) {
    Objects.requireNonNull(rows, "rows");
    return LensColumns.named(route, name -> FieldPath.column(rows, name));
  }

  @Override
  public final Column toColumn(String alias) {
    Arguments.given(alias, route.toString(), "alias");
    return LensColumns.named(route, name -> FieldPath.column(alias, name));
  }

  @Override
  public final Column lit(@Nullable A value) {
    return Backends.active().constant(route.type().nullable(), value, route.toString());
  }

  @Override
  public final Column isIn(Collection<? extends @Nullable A> values) {
    return Equality.toAny(
        LensColumns.of(route, FieldPath::column),
        route.type().nullable(),
        Arguments.given(values, route.toString(), "collection of values"),
        route.toString());
  }

  @Override
  public final Dataset<A> select(Dataset<R> rows) {
    return LensValues.select(route, rows);
  }

  @Override
  public final <B> Lens<R, B> andThen(Lens<A, B> next) {
    return (Lens<R, B>) andThen((Traversal<A, B>) next);
  }
}
