package dev.structwright.internal.core.plan;

import dev.structwright.PathException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.PathResolver;
import dev.structwright.internal.core.path.Segment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.Column;

/** Plans {@code compute}: it finds the level from which each field that the value uses is read. */
public final class ComputePlanner {
  private ComputePlanner() {}

  /** Calls {@code value} now, with a function from a path to a column that stands for its value. */
  public static Edit of(
      Backend backend, FieldPath target, Function<Function<String, Column>, Column> value) {
    Inputs inputs = new Inputs(backend, target.toString());
    Column made = Edit.required(value.apply(inputs::field), target.toString());
    inputs.closed = true;
    return new Edit(
        target,
        new Edit.Planned(
            row -> {
              List<Waypoint> way = Waypoint.along(new PathResolver(target, true), row);
              List<Edit.Read> reads = new ArrayList<>();
              inputs.byPath.forEach(
                  (path, input) ->
                      reads.add(
                          read(input, Waypoint.along(new PathResolver(path, false), row), way)));
              return List.of(put(backend, way.get(way.size() - 1), made, reads));
            }));
  }

  /** Returns the edit that adds or replaces {@code target}. */
  static Edit put(Backend backend, Waypoint target, Column value, List<Edit.Read> reads) {
    return new Edit(
        target.route(), new Edit.Put(backend.placeholder(), value, true, null, List.copyOf(reads)));
  }

  /**
   * Says how the end of {@code source} is reached from the last level that it shares with {@code
   * way}.
   */
  static Edit.Read read(Column input, List<Waypoint> source, List<Waypoint> way) {
    int depth = 0;
    while (depth < Math.min(source.size(), way.size())
        && follows(source.get(depth).segment(), way.get(depth).segment())) {
      depth++;
    }
    List<Segment> rest = new ArrayList<>();
    for (Waypoint step : source.subList(depth, source.size())) {
      requireOneValue(step, source, way);
      rest.add(step.segment());
    }
    if (depth == way.size() && way.get(depth - 1).segment() instanceof Segment.Key key) {
      // The entry may be new, so it is looked up in the map, which gives null for it.
      rest.add(0, key);
      depth--;
    }
    return new Edit.Read(input, depth, new FieldPath(rest));
  }

  /** Whether a read that takes {@code step} stays on the way. Every item includes the one. */
  private static boolean follows(Segment step, Segment taken) {
    return step.equals(taken)
        || (step instanceof Segment.Each && taken instanceof Segment.Index)
        || (step instanceof Segment.Values && taken instanceof Segment.Key);
  }

  private static void requireOneValue(Waypoint step, List<Waypoint> source, List<Waypoint> way) {
    if (step.isField()
        || step.segment() instanceof Segment.Index
        || step.segment() instanceof Segment.Key) {
      return;
    }
    String read = source.get(source.size() - 1).path();
    String container = source.get(step.route().segments().size() - 2).path();
    throw new PathException(
        read,
        "Cannot read %s to compute %s: %s is not on the way there, so it has many values. Name one %s, or read %s whole and use Spark's functions on it."
            .formatted(
                read,
                way.get(way.size() - 1).path(),
                step.path(),
                step.segment() instanceof Segment.Each
                    ? "element, as in " + container + "[0]"
                    : "key",
                container));
  }

  /** Gives out one placeholder for each path that the user's function asks for. */
  private static final class Inputs {
    final Backend backend;
    final String target;
    final Map<FieldPath, Column> byPath = new LinkedHashMap<>();
    boolean closed;

    Inputs(Backend backend, String target) {
      this.backend = backend;
      this.target = target;
    }

    Column field(String path) {
      if (closed) {
        throw new PathException(
            target,
            "The function that computes %s has returned, so it cannot read %s. Call field inside that function."
                .formatted(target, path));
      }
      return byPath.computeIfAbsent(FieldPath.parse(path), unknown -> backend.placeholder());
    }
  }
}
