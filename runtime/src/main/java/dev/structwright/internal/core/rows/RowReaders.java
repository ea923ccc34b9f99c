package dev.structwright.internal.core.rows;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.ScalarEntry.Converter;
import dev.structwright.internal.encode.Component;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.FieldReader;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.encode.WrapperType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** Makes the {@link RowReader} for each kind of descriptor. */
record RowReaders(Names names) {
  /** Reads a value that is not null. */
  private interface Present<T> {
    @Nullable T read(Object held);
  }

  <T> RowReader<T> slot(Slot<T> slot, String path) {
    Present<T> present = present(slot.type(), path);
    return held -> {
      T value = held == null ? null : present.read(held);
      return value == null ? slot.absent(path) : value;
    };
  }

  @SuppressWarnings("unchecked") // Each reader is of the values that its descriptor describes.
  private <T> Present<T> present(ValueType<T> type, String path) {
    return (Present<T>) choose(type, path);
  }

  private Present<?> choose(ValueType<?> type, String path) {
    if (type instanceof ScalarType<?> scalar) {
      Converter<Object, ?> reader = Scalars.reader(scalar.entry());
      return held -> reader.apply(held, path);
    }
    if (type instanceof EnumType<?> constants) {
      return constant(constants, path);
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

  private static <E extends Enum<E>> Present<E> constant(EnumType<E> type, String path) {
    Map<String, E> byName = new HashMap<>();
    for (E constant : type.enumClass().getEnumConstants()) {
      byName.put(constant.name(), constant);
    }
    return held -> {
      String name = Held.as(String.class, held, type.shape().nested(), path);
      E constant = byName.getOrDefault(name, type.fallback());
      if (constant == null) {
        throw type.unknown(name, path);
      }
      return constant;
    };
  }

  private <A, B> Present<A> wrapper(WrapperType<A, B> type, String path) {
    Present<B> stored = present(type.stored(), path);
    return held -> {
      B content = stored.read(held);
      return content == null ? null : type.from(content, path);
    };
  }

  @SuppressWarnings("NullAway") // An element is null only where its slot allows it.
  private <C, E> Present<C> sequence(SequenceType<C, E> type, String path) {
    RowReader<E> element = slot(type.element(), path + "[]");
    DataType column = type.shape().nested();
    return held -> {
      Collection<?> given = Held.elements(held, column, path);
      List<E> elements = new ArrayList<>(given.size());
      given.forEach(each -> elements.add(element.read(each)));
      return type.create(elements);
    };
  }

  private <K, V> Present<Map<K, V>> map(MappingType<K, V> type, String path) {
    String keyPath = FieldPath.keys(path);
    RowReader<K> key = slot(type.key(), keyPath);
    RowReader<V> value = slot(type.value(), path + "{}");
    DataType column = type.shape().nested();
    return held -> {
      Map<K, V> map = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : Held.entries(held, column, path)) {
        K each = key.read(entry.getKey());
        if (map.containsKey(each)) {
          throw MappingType.repeated(each, keyPath);
        }
        map.put(each, value.read(entry.getValue()));
      }
      return map;
    };
  }

  private <T> Present<T> record(RecordType<T> type, String path) {
    List<RowReader<?>> fields = new ArrayList<>();
    for (Component component : type.components()) {
      fields.add(slot(component.slot(), FieldPath.child(path, component.field().name())));
    }
    Layouts layouts = new Layouts(type, names, path);
    return held -> {
      Row row = layouts.inOwnLayout(held);
      return type.construct(FieldReader.of(index -> fields.get(index).read(row.get(index)), path));
    };
  }
}
