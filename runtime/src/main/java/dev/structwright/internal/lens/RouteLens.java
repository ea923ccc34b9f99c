package dev.structwright.internal.lens;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.edit.Columns;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.lens.Lens;
import dev.structwright.lens.Traversal;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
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
    List<Segment> steps = route.columns().segments();
    if (steps.isEmpty()) {
      return functions.struct(
          Arrays.stream(route.root().shape().nested().fieldNames())
              .map(Columns::named)
              .toArray(Column[]::new));
    }
    // Spark would take the start of a dotted name for a table of that name.
    Column column = Columns.named(((Segment.Named) steps.get(0)).name());
    for (Segment step : steps.subList(1, steps.size())) {
      if (step instanceof Segment.Index at) {
        column = SparkShim.column(Expressions.element(SparkShim.expression(column), at.index()));
      } else if (step instanceof Segment.Key key) {
        column = SparkShim.column(Expressions.entry(SparkShim.expression(column), key.literal()));
      } else {
        column = column.getField(((Segment.Named) step).name());
      }
    }
    return steps.size() > 1 && steps.get(steps.size() - 1) instanceof Segment.Named last
        ? column.as(last.name())
        : column;
  }

  @Override
  public final <B> Lens<R, B> andThen(Lens<A, B> next) {
    return (Lens<R, B>) andThen((Traversal<A, B>) next);
  }
}
