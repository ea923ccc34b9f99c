package dev.structwright.internal.lens;

import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;

/** Makes the column at the end of a route. Each method takes the way to find a top-level column. */
final class LensColumns {
  private LensColumns() {}

  static Column of(Route route, Function<String, Column> top) {
    List<Segment> steps = route.columns().segments();
    if (steps.isEmpty()) {
      return functions.struct(
          Arrays.stream(route.root().shape().nested().fieldNames())
              .map(top)
              .toArray(Column[]::new));
    }
    // Use getField, because Spark could take the start of a dotted name for a table's name.
    Column column = top.apply(route.columns().firstName());
    for (Segment step : steps.subList(1, steps.size())) {
      column =
          step instanceof Segment.Named field
              ? column.getField(field.name())
              : Backends.active().item(column, step);
    }
    return column;
  }

  /** Returns the column under the name of its field, if it is one. */
  static Column named(Route route, Function<String, Column> top) {
    List<Segment> steps = route.columns().segments();
    Column column = of(route, top);
    return steps.size() > 1 && steps.get(steps.size() - 1) instanceof Segment.Named last
        ? column.as(last.name())
        : column;
  }
}
