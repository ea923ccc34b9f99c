package dev.structwright.internal.core.rows;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.schema.ScalarEntry.Converter;
import dev.structwright.internal.encode.Component;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.encode.WrapperType;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Makes the {@link RowWriter} for each kind of descriptor. */
record RowWriters(TimeClasses times) {
  /** Writes a value that is not null. */
  private interface Present<T> {
    @Nullable Object write(T value);
  }

  <T> RowWriter<T> slot(Slot<T> slot, String path) {
    @SuppressWarnings("unchecked") // Each writer is of the values that its descriptor describes.
    Present<T> present = (Present<T>) present(slot.type(), path);
    return value -> {
      Object written = value == null ? null : present.write(value);
      if (written == null) {
        slot.checkNull(path);
      }
      return written;
    };
  }

  private Present<?> present(ValueType<?> type, String path) {
    if (type instanceof ScalarType<?> scalar) {
      return scalar(scalar, path);
    }
    if (type instanceof EnumType<?>) {
      return constant -> ((Enum<?>) constant).name();
    }
    if (type instanceof WrapperType<?, ?> wrapper) {
      return wrapper(wrapper, path);
    }
    if (type instanceof SequenceType<?, ?> sequence) {
      return sequence(sequence, path);
    }
    return type instanceof MappingType<?, ?> map
        ? map(map, path)
        : record((RecordType<?>) type, path);
  }

  private <T> Present<T> scalar(ScalarType<T> type, String path) {
    Converter<T, Object> writer = Scalars.writer(type.entry(), times);
    return value -> writer.apply(value, path);
  }

  private <A, B> Present<A> wrapper(WrapperType<A, B> type, String path) {
    RowWriter<B> stored = slot(type.stored().nullable(), path);
    return value -> stored.write(type.to(value, path));
  }

  private <C, E> Present<C> sequence(SequenceType<C, E> type, String path) {
    RowWriter<E> element = slot(type.element(), path + "[]");
    return container ->
        SparkValues.sequence(type.elements(container).stream().map(element::write).toArray());
  }

  private <K, V> Present<Map<K, V>> map(MappingType<K, V> type, String path) {
    String keyPath = FieldPath.keys(path);
    RowWriter<K> key = slot(type.key(), keyPath);
    RowWriter<V> value = slot(type.value(), path + "{}");
    return map -> {
      @Nullable Object[] keys = new Object[map.size()];
      @Nullable Object[] values = new Object[keys.length];
      Set<@Nullable Object> seen = new HashSet<>();
      int i = 0;
      for (Map.Entry<K, V> entry : map.entrySet()) {
        keys[i] = key.write(entry.getKey());
        if (!seen.add(comparable(keys[i]))) {
          throw MappingType.repeated(entry.getKey(), keyPath);
        }
        values[i++] = value.write(entry.getValue());
      }
      return SparkValues.map(keys, values);
    };
  }

  /** Returns what is equal for two keys that Spark, or a map of Scala's, takes for one. */
  private static @Nullable Object comparable(@Nullable Object key) {
    if (key instanceof byte[] bytes) {
      return ByteBuffer.wrap(bytes);
    }
    if (key instanceof Double || key instanceof Float) {
      // The sum turns a negative zero into zero.
      return ((Number) key).doubleValue() + 0.0;
    }
    if (key instanceof Row row) {
      return IntStream.range(0, row.length()).mapToObj(i -> comparable(row.get(i))).toList();
    }
    Collection<?> parts = key == null ? null : SparkValues.elements(key);
    return parts == null ? key : parts.stream().map(RowWriters::comparable).toList();
  }

  private <T> Present<T> record(RecordType<T> type, String path) {
    StructType schema = type.shape().nested();
    List<RowWriter<Object>> fields = new ArrayList<>();
    for (Component component : type.components()) {
      @SuppressWarnings("unchecked") // It is given that component's values.
      Slot<Object> slot = (Slot<Object>) component.slot();
      fields.add(slot(slot, FieldPath.child(path, component.field().name())));
    }
    return record -> {
      @Nullable Object[] values = new Object[fields.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = fields.get(i).write(type.get(record, i));
      }
      return SparkValues.row(values, schema);
    };
  }
}
