package dev.structwright.internal.lens;

import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordHandle;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.ValueType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Route}. Each method takes the type of the value that it steps into. */
sealed interface RouteStep extends Serializable {
  /** Returns the type and nullability of the values that the step leads to. */
  Slot<?> slot(ValueType<?> from);

  Segment segment(ValueType<?> from, String path);

  /** Returns {@code parent} with each value that the step finds passed through {@code change}. */
  Object map(ValueType<?> from, Object parent, Change change, String path);

  /** Changes a value. It returns the same instance to say that nothing changed. */
  interface Change {
    @Nullable Object apply(@Nullable Object value);
  }

  /** A step to a record's component, or to a sealed interface's case. */
  @SuppressWarnings("ReferenceEquality")
  record Field(RecordHandle owner, int index) implements RouteStep {
    @Override
    public Slot<?> slot(ValueType<?> from) {
      return owner.type().components().get(index).slot();
    }

    @Override
    public Segment segment(ValueType<?> from, String path) {
      return new Segment.Named(owner.type().components().get(index).field().name());
    }

    @Override
    public Object map(ValueType<?> from, Object parent, Change change, String path) {
      Object old = owner.type().get(parent, index);
      Object changed = old == null && isCase() ? null : change.apply(old);
      return changed == old ? parent : owner.type().with(parent, index, changed, path);
    }

    /** Returns whether the step leads to one case of a sealed interface. */
    boolean isCase() {
      return owner.type().isSealed();
    }
  }

  /** A step to one element, or to every element if the index is {@link #ALL}. */
  @SuppressWarnings("ReferenceEquality")
  record Element(int index) implements RouteStep {
    static final int ALL = -1;

    @Override
    public Slot<?> slot(ValueType<?> from) {
      return ((SequenceType<?, ?>) from).element();
    }

    @Override
    public Segment segment(ValueType<?> from, String path) {
      return index == ALL ? new Segment.Each() : new Segment.Index(index);
    }

    @Override
    @SuppressWarnings("unchecked") // The generated lens has checked the types.
    public Object map(ValueType<?> from, Object parent, Change change, String path) {
      SequenceType<Object, @Nullable Object> type = (SequenceType<Object, @Nullable Object>) from;
      List<@Nullable Object> elements = new ArrayList<>(type.elements(parent));
      boolean changed = false;
      for (int i = Math.max(index, 0); i < elements.size() && (index == ALL || i == index); i++) {
        Object element = change.apply(elements.get(i));
        changed |= elements.set(i, element) != element;
      }
      return changed ? type.create(elements) : parent;
    }
  }

  /** A step to the value under one key, or to every value if the key is null. */
  @SuppressWarnings("ReferenceEquality")
  record Entry(@Nullable Object key) implements RouteStep {
    @Override
    public Slot<?> slot(ValueType<?> from) {
      return ((MappingType<?, ?>) from).value();
    }

    @Override
    public Segment segment(ValueType<?> from, String path) {
      return key == null
          ? new Segment.Values()
          : new Segment.Key(
              key.toString(),
              Backends.active()
                  .constant(((MappingType<?, ?>) from).key(), key, FieldPath.keys(path)));
    }

    @Override
    public Object map(ValueType<?> from, Object parent, Change change, String path) {
      Map<?, ?> old = (Map<?, ?>) parent;
      Map<Object, @Nullable Object> changed = null;
      for (Object each :
          key == null ? old.keySet() : old.containsKey(key) ? Set.of(key) : Set.of()) {
        Object before = old.get(each);
        Object after = change.apply(before);
        if (after != before) {
          changed = changed == null ? new LinkedHashMap<>(old) : changed;
          changed.put(each, after);
        }
      }
      return changed == null ? parent : changed;
    }
  }
}
