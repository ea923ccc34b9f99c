package dev.structwright.internal.lens;

import dev.structwright.PathException;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.lens.Traversal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.jspecify.annotations.Nullable;

/**
 * A traversal along a route. Generated subclasses add a method for each component, so a new method
 * without parameters could clash with one, and the processor must be told of it.
 */
public class RouteTraversal<R, A> implements Traversal<R, A> {
  private static final long serialVersionUID = 1L;

  final transient Route route;

  protected RouteTraversal(Route route) {
    this.route = route;
  }

  /** Returns the lens or traversal for a component. Generated code names its type. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  protected final <O> O component(int index) {
    return next(new RouteStep.Field(new RecordHandle((RecordType<?>) route.type()), index));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  final <O> O next(RouteStep step) {
    return (O) Optic.on(route.then(step));
  }

  static Route routeOf(Traversal<?, ?> optic) {
    if (!(optic instanceof RouteTraversal<?, ?> ours)) {
      throw new PathException(
          "", "Expected a lens from a generated lens() method, but found " + optic + ".");
    }
    return ours.route;
  }

  @Override
  @SuppressWarnings("unchecked") // The generated lens has checked the types.
  public final List<@Nullable A> getAll(R record) {
    List<@Nullable A> found = new ArrayList<>();
    route.map(
        Objects.requireNonNull(record, "record"),
        value -> {
          found.add((A) value);
          return value;
        });
    return Collections.unmodifiableList(found);
  }

  @Override
  public final R set(R record, @Nullable A value) {
    return write(record, old -> route.checked(value));
  }

  @Override
  @SuppressWarnings("unchecked") // The generated lens has checked the types.
  public final R modify(R record, Function<? super A, ? extends @Nullable A> change) {
    return write(record, old -> old == null ? null : route.checked(change.apply((A) old)));
  }

  @SuppressWarnings("unchecked") // The copy has the record's type.
  private R write(R record, RouteStep.Change change) {
    return (R) route.map(Objects.requireNonNull(record, "record"), change);
  }

  @Override
  public final Dataset<R> set(Dataset<R> rows, @Nullable A value) {
    return LensEdits.of(rows).set(this, value).apply();
  }

  @Override
  public final Dataset<R> set(Dataset<R> rows, Column value) {
    return LensEdits.of(rows).set(this, value).apply();
  }

  @Override
  public final Dataset<R> modify(Dataset<R> rows, Function<Column, Column> change) {
    return LensEdits.of(rows).modify(this, change).apply();
  }

  @Override
  @SuppressWarnings("unchecked") // The signature has checked the types.
  public final <B> Traversal<R, B> andThen(Traversal<A, B> next) {
    return (Traversal<R, B>) Optic.on(route.then(routeOf(next).steps()));
  }

  /** Serializes only the steps, because a route's types hold lambdas and converters. */
  protected final Object writeReplace() {
    return new Optic(new RecordHandle(route.root()), route.steps());
  }

  @Override
  public final String toString() {
    return route.root().recordClass().getSimpleName()
        + (route.toString().isEmpty() ? "" : "." + route);
  }
}
