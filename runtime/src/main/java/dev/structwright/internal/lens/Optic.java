package dev.structwright.internal.lens;

import dev.structwright.PathException;
import dev.structwright.internal.core.path.Arguments;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.lens.ListLens;
import dev.structwright.lens.ListTraversal;
import dev.structwright.lens.MapLens;
import dev.structwright.lens.MapTraversal;
import java.io.Serializable;
import java.util.List;

/** Picks the lens or traversal class for a route. An instance is the serialized form of either. */
record Optic(RecordHandle root, List<RouteStep> steps) implements Serializable {
  static Object on(Route route) {
    ValueType<?> type = route.type();
    boolean many = route.fansOut();
    if (type instanceof Optics generated) {
      return many ? generated.traversal(route) : generated.lens(route);
    }
    if (type instanceof SequenceType) {
      return many ? new Elements<>(route) : new ElementsLens<>(route);
    }
    if (type instanceof MappingType) {
      return many ? new Entries<>(route) : new EntriesLens<>(route);
    }
    return many ? new RouteTraversal<>(route) : new RouteLens<>(route);
  }

  private Object readResolve() {
    return on(Route.of(root.type()).then(steps));
  }

  private static RouteStep element(Route route, int index) {
    if (index < 0) {
      throw new PathException(
          route.toString(),
          "The index " + index + " into " + route + " is negative. Count from 0.");
    }
    return new RouteStep.Element(index);
  }

  private static RouteStep entry(Route route, Object key) {
    return new RouteStep.Entry(Arguments.given(key, route.toString(), "key"));
  }

  private static final class ElementsLens<R, C, L, T> extends RouteLens<R, C>
      implements ListLens<R, C, L, T> {
    private static final long serialVersionUID = 1L;

    ElementsLens(Route route) {
      super(route);
    }

    @Override
    public L at(int index) {
      return next(element(route, index));
    }

    @Override
    public T each() {
      return next(new RouteStep.Element(RouteStep.Element.ALL));
    }
  }

  private static final class Elements<R, C, T> extends RouteTraversal<R, C>
      implements ListTraversal<R, C, T> {
    private static final long serialVersionUID = 1L;

    Elements(Route route) {
      super(route);
    }

    @Override
    public T at(int index) {
      return next(element(route, index));
    }

    @Override
    public T each() {
      return next(new RouteStep.Element(RouteStep.Element.ALL));
    }
  }

  private static final class EntriesLens<R, M, K, L, T> extends RouteLens<R, M>
      implements MapLens<R, M, K, L, T> {
    private static final long serialVersionUID = 1L;

    EntriesLens(Route route) {
      super(route);
    }

    @Override
    public L key(K key) {
      return next(entry(route, key));
    }

    @Override
    public T values() {
      return next(new RouteStep.Entry(null));
    }
  }

  private static final class Entries<R, M, K, T> extends RouteTraversal<R, M>
      implements MapTraversal<R, M, K, T> {
    private static final long serialVersionUID = 1L;

    Entries(Route route) {
      super(route);
    }

    @Override
    public T key(K key) {
      return next(entry(route, key));
    }

    @Override
    public T values() {
      return next(new RouteStep.Entry(null));
    }
  }
}
