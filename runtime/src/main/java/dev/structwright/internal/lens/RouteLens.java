package dev.structwright.internal.lens;

import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.FieldPath;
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
              .map(FieldPath::column)
              .toArray(Column[]::new));
    }
    // Use getField, because Spark could take the start of a dotted name for a table's name.
    Column column = FieldPath.column(((Segment.Named) steps.get(0)).name());
    for (Segment step : steps.subList(1, steps.size())) {
      column =
          step instanceof Segment.Named field
              ? column.getField(field.name())
              : Backends.active().item(column, step);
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
