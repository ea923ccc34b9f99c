package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.StructType;

/**
 * One step of a path through the row as edited so far.
 *
 * @param route the resolved steps up to and including this one
 * @param path the route as messages show it
 * @param parent the struct, array or map that the step is taken in
 * @param value what the step leads to. For a field that is absent, it is a struct with no fields.
 */
record Waypoint(
    FieldPath route, String path, PathResolver.Step step, EditedValue parent, EditedValue value) {

  /** Takes all the steps of {@code path}. */
  static List<Waypoint> along(PathResolver path, EditedValue row) {
    List<Waypoint> way = new ArrayList<>();
    List<Segment> route = new ArrayList<>();
    EditedValue parent = row;
    while (!path.isDone()) {
      PathResolver.Step step = path.next(parent.outerType(), parent::names);
      route.add(step.segment());
      EditedValue value =
          isAbsent(step)
              ? EditedValue.of(new StructType(), row.names().rule())
              : parent.child(step);
      way.add(new Waypoint(new FieldPath(route), path.resolved(), step, parent, value));
      parent = value;
    }
    return way;
  }

  Segment segment() {
    return step.segment();
  }

  boolean isField() {
    return segment() instanceof Segment.Named;
  }

  boolean isAbsent() {
    return isAbsent(step);
  }

  private static boolean isAbsent(PathResolver.Step step) {
    return step.segment() instanceof Segment.Named && step.position() < 0;
  }
}
