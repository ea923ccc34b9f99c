package dev.structwright.internal.lens;

import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Shape;
import dev.structwright.internal.encode.Component;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.SealedType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.encode.WrapperType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/**
 * Tests a column against Java values, with an answer that is never null. Spark's own equality does
 * not serve for nested values: it pairs fields by position, refuses maps, takes the order of a set
 * to matter, and is not pushed into a source.
 */
@SuppressWarnings("unchecked") // Each value is of the type that its descriptor describes.
final class Equality {
  private Equality() {}

  /** Returns whether {@code column}, which is stored for {@code slot}, equals one of the values. */
  static Column toAny(
      Column column, Slot<?> slot, Collection<? extends @Nullable Object> values, String path) {
    List<Object> present = new ArrayList<>();
    boolean orNull = false;
    for (Object value : values) {
      Object stored = unwrap(slot.type(), value, path);
      if (stored == null) {
        slot.checkNull(path);
        orNull = true;
      } else {
        present.add(stored);
      }
    }
    Column absent =
        SealedType.isMarker(slot.type())
            ? column.isNull().or(functions.not(column))
            : column.isNull();
    if (present.isEmpty()) {
      return orNull ? absent : functions.lit(false);
    }
    Column equal = present(column, slot.type().unwrapped(), present, path);
    return orNull ? absent.or(equal) : column.isNotNull().and(equal);
  }

  private static Column to(Column column, Slot<?> slot, @Nullable Object value, String path) {
    return toAny(column, slot, Collections.singletonList(value), path);
  }

  private static @Nullable Object unwrap(ValueType<?> type, @Nullable Object value, String path) {
    return value != null && type instanceof WrapperType<?, ?> wrapper
        ? unwrap(wrapper.stored(), ((WrapperType<Object, ?>) wrapper).to(value, path), path)
        : value;
  }

  /** Tests a column that is not null. */
  private static Column present(
      Column column, ValueType<?> type, List<Object> values, String path) {
    if (!isComparable(type)) {
      return any(values.stream().map(value -> parts(column, type, value, path)).toList());
    }
    Object[] constants =
        values.stream()
            .map(value -> Backends.active().constant(type.required(), value, path))
            .toArray();
    return constants.length == 1 ? column.equalTo(constants[0]) : column.isin(constants);
  }

  /** Whether Spark compares such values as Java does: scalars, and lists of them. */
  private static boolean isComparable(ValueType<?> type) {
    return type instanceof SequenceType<?, ?> list
        ? !isSet(list) && isComparable(list.element().type().unwrapped())
        : type.shape() instanceof Shape.Scalar;
  }

  private static boolean isSet(SequenceType<?, ?> type) {
    return type.create(List.of()) instanceof Set;
  }

  private static Column parts(Column column, ValueType<?> type, Object value, String path) {
    if (type instanceof RecordType<?> record) {
      return fields(column, (RecordType<Object>) record, value, path);
    }
    if (type instanceof MappingType<?, ?> map) {
      return entries(column, map, (Map<?, ?>) value, path);
    }
    SequenceType<Object, ?> sequence = (SequenceType<Object, ?>) type;
    return isSet(sequence)
        ? members(column, sequence.element(), sequence.elements(value), path + "[]")
        : elements(column, sequence.element(), sequence.elements(value), path + "[]");
  }

  private static Column fields(Column struct, RecordType<Object> type, Object record, String path) {
    List<Column> tests = new ArrayList<>();
    for (Component component : type.components()) {
      String name = component.field().name();
      tests.add(
          to(
              struct.getField(name),
              component.slot(),
              type.get(record, tests.size()),
              FieldPath.child(path, name)));
    }
    return all(tests);
  }

  private static Column elements(Column array, Slot<?> element, Collection<?> list, String path) {
    List<Column> tests = new ArrayList<>();
    for (Object value : list) {
      tests.add(
          to(Backends.active().item(array, new Segment.Index(tests.size())), element, value, path));
    }
    return functions.size(array).equalTo(list.size()).and(all(tests));
  }

  /** The array may hold a member twice, as it may when it is read. */
  private static Column members(Column array, Slot<?> element, Collection<?> set, String path) {
    List<Column> tests = new ArrayList<>();
    tests.add(functions.forall(array, each -> toAny(each, element, set, path)));
    for (Object member : set) {
      tests.add(functions.exists(array, each -> to(each, element, member, path)));
    }
    return all(tests);
  }

  private static Column entries(Column column, MappingType<?, ?> type, Map<?, ?> map, String path) {
    List<Column> tests = new ArrayList<>();
    tests.add(functions.size(column).equalTo(map.size()));
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      tests.add(
          functions.exists(
              functions.map_entries(column),
              each ->
                  to(each.getField("key"), type.key(), entry.getKey(), FieldPath.keys(path))
                      .and(
                          to(
                              each.getField("value"),
                              type.value(),
                              entry.getValue(),
                              path + "{}"))));
    }
    return all(tests);
  }

  private static Column all(List<Column> tests) {
    return tests.isEmpty() ? functions.lit(true) : joined(tests, Column::and);
  }

  private static Column any(List<Column> tests) {
    return joined(tests, Column::or);
  }

  /** Makes a balanced tree, because a chain of thousands would overflow Spark's stack. */
  private static Column joined(List<Column> tests, BinaryOperator<Column> join) {
    int half = tests.size() / 2;
    return half == 0
        ? tests.get(0)
        : join.apply(
            joined(tests.subList(0, half), join), joined(tests.subList(half, tests.size()), join));
  }
}
