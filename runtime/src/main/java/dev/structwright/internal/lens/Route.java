package dev.structwright.internal.lens;

import dev.structwright.PathException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.OptionalType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.ValueType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The steps from a record to the values that a lens or a traversal reads and writes. */
public final class Route {
  private static final Pattern PASSED_ARRAYS = Pattern.compile("(\\[])+\\.");

  private final RecordType<?> root;
  private final @Nullable Route parent;
  private final @Nullable RouteStep last;
  private final Slot<?> slot;
  private final FieldPath path;
  private final String label;
  private final boolean fansOut;
  private final boolean stored;

  private Route(
      RecordType<?> root,
      @Nullable Route parent,
      @Nullable RouteStep last,
      Slot<?> slot,
      FieldPath path,
      boolean fansOut,
      boolean stored) {
    this.root = root;
    this.parent = parent;
    this.last = last;
    this.slot = slot;
    this.path = path;
    this.label = PASSED_ARRAYS.matcher(path.toString()).replaceAll(".");
    this.fansOut = fansOut;
    this.stored = stored;
  }

  /** Returns the route to the record itself. */
  public static Route of(RecordType<?> root) {
    return new Route(root, null, null, root.required(), new FieldPath(List.of()), false, true);
  }

  Route then(RouteStep step) {
    ValueType<?> from = type();
    // A converted record is stored in another form, so its components have no columns.
    boolean columnsMatch = !(step instanceof RouteStep.Field) || from instanceof RecordType;
    FieldPath longer = path.append(new FieldPath(List.of(step.segment(from, toString()))));
    return new Route(
        root,
        this,
        step,
        step.slot(from),
        longer,
        fansOut || step.fansOut(),
        stored && columnsMatch);
  }

  Route then(List<RouteStep> steps) {
    Route route = this;
    for (RouteStep step : steps) {
      route = route.then(step);
    }
    return route;
  }

  List<RouteStep> steps() {
    Deque<RouteStep> steps = new ArrayDeque<>();
    for (Route route = this; route != null && route.last != null; route = route.parent) {
      steps.addFirst(route.last);
    }
    return List.copyOf(steps);
  }

  RecordType<?> root() {
    return root;
  }

  /** Returns the type of the values, inside the {@code Optional} if there is one. */
  ValueType<?> type() {
    return slot.type() instanceof OptionalType<?, ?> optional ? optional.stored() : slot.type();
  }

  boolean fansOut() {
    return fansOut;
  }

  boolean isCase() {
    return last != null && last.isCase();
  }

  /** Returns whether the record lets null be written here. */
  boolean takesNull() {
    return slot.columnNullable() && !isCase();
  }

  /** Returns the path of the columns. */
  FieldPath columns() {
    if (!stored) {
      throw new PathException(
          toString(),
          "The lens "
              + this
              + " leads into a value that a converter stores, so it has no column. Use it in memory, inside Dataset.map.");
    }
    return path;
  }

  /** Returns {@code record} with each value passed through {@code change}. */
  Object map(Object record, RouteStep.Change change) {
    if (parent == null || last == null) {
      return Objects.requireNonNull(change.apply(record));
    }
    Route outer = parent;
    RouteStep step = last;
    return outer.map(
        record,
        holder ->
            holder == null
                ? null
                : step.map(outer.type(), holder, unwrapping(change), outer.toString()));
  }

  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The generated lens has checked the types.
  private RouteStep.Change unwrapping(RouteStep.Change change) {
    if (!(slot.type() instanceof OptionalType)) {
      return change;
    }
    OptionalType<Object, Object> optional = (OptionalType<Object, Object>) slot.type();
    return wrapped -> {
      Object old = optional.unwrap(wrapped);
      Object changed = change.apply(old);
      return changed == old ? wrapped : optional.wrap(changed);
    };
  }

  /** Returns the limits that the record puts on a value written here in a Dataset. */
  Edit.Constraint constraint() {
    List<String> constants = type() instanceof EnumType<?> choices ? choices.names() : null;
    return new Edit.Constraint(type().shape().nested(), takesNull(), constants, isCase(), label);
  }

  /** Returns the path as messages show it. */
  @Override
  public String toString() {
    return label;
  }
}
