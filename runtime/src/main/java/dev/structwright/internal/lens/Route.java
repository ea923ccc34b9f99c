package dev.structwright.internal.lens;

import dev.structwright.PathException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Edit;
import dev.structwright.internal.core.schema.Nullability;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.OptionalType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.ValueType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The steps from a record to the values that a lens or a traversal reads and writes. */
public final class Route {

  private final RecordType<?> root;
  private final @Nullable Route parent;
  private final @Nullable RouteStep last;
  private final Slot<?> slot;
  private final FieldPath path;
  private final String label;

  private final boolean stored;

  private Route(RecordType<?> root) {
    this.root = root;
    this.parent = null;
    this.last = null;
    this.slot = root.required();
    this.path = new FieldPath(List.of());

    this.stored = true;
    this.label = "";
  }

  private Route(Route parent, RouteStep step) {
    ValueType<?> from = parent.type();
    this.root = parent.root;
    this.parent = parent;
    this.last = step;
    Segment segment = step.segment(from, parent.label);
    this.path = parent.path.append(new FieldPath(List.of(segment)));
    this.slot = step.slot(from);

    // A converted record is stored in another form, so its components have no columns.
    this.stored =
        parent.stored && (!(step instanceof RouteStep.Field) || from instanceof RecordType);
    this.label = FieldPath.after(parent.label, segment);
  }

  /** Returns the route to the record itself. */
  public static Route of(RecordType<?> root) {
    return new Route(root);
  }

  Route then(RouteStep step) {
    return new Route(this, step);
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

  /** Returns the slot of what a lens reads, which is null also where a parent is absent. */
  Slot<?> result() {
    return new Slot<>(
        type(), slot.nullable() || slot.type() instanceof OptionalType || mayBeAbsent());
  }

  private boolean mayBeAbsent() {
    return parent != null
        && (!(last instanceof RouteStep.Field)
            || parent.slot.columnNullable()
            || parent.mayBeAbsent());
  }

  boolean fansOut() {
    return path.segments().stream()
        .anyMatch(step -> step instanceof Segment.Each || step instanceof Segment.Values);
  }

  private boolean isCase() {
    return last instanceof RouteStep.Field field && field.isCase();
  }

  /** Returns whether the record lets null be written here. */
  private boolean takesNull() {
    return slot.columnNullable() && !isCase();
  }

  /** Returns {@code value}, or refuses a null that cannot be written here. */
  @Nullable Object checked(@Nullable Object value) {
    if (value == null && !takesNull()) {
      throw Nullability.refusal(label);
    }
    return value;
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
    RouteStep.Change inner = unwrapping(change);
    return outer.map(
        record,
        holder -> holder == null ? null : step.map(outer.type(), holder, inner, outer.label));
  }

  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // The generated lens has checked the types.
  private RouteStep.Change unwrapping(RouteStep.Change change) {
    if (!(slot.type() instanceof OptionalType)) {
      return change;
    }
    OptionalType<Object, Object> optional = (OptionalType<Object, Object>) slot.type();
    return wrapped -> {
      Object old = optional.to(wrapped, label);
      Object changed = change.apply(old);
      return changed == old ? wrapped : optional.from(changed, label);
    };
  }

  /** Returns the limits that the record puts on a value written here in a Dataset. */
  Edit.Constraint constraint() {
    List<String> constants =
        type().unwrapped() instanceof EnumType<?> choices ? choices.names() : null;
    return new Edit.Constraint(type().shape().nested(), takesNull(), constants, isCase(), label);
  }

  /** Returns the path as messages show it. */
  @Override
  public String toString() {
    return label;
  }
}
