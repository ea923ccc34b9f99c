package dev.structwright.internal.classic.codegen;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.catalyst.util.TypeUtils;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.UserDefinedType;
import org.jspecify.annotations.Nullable;

/** Takes an array or a map apart for a {@link ContentEdit}, and puts it together again. */
public final class Contents implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Selector selector;
  private final DataType type;
  private transient @Nullable Comparator<Object> keyOrder;

  public Contents(Selector selector, DataType type) {
    this.selector = selector;
    this.type = type;
  }

  /** Returns the container to edit. For {@code NEW_KEY}, a missing key is added with a null. */
  public Object prepare(Object container) {
    if (selector.kind() != Selector.Kind.NEW_KEY || position(container) >= 0) {
      return container;
    }
    MapData map = (MapData) container;
    MapType mapType = (MapType) type;
    int size = map.numElements();
    @Nullable Object[] keys = copy(map.keyArray(), mapType.keyType(), size + 1);
    keys[size] = selector.picked().value();
    return new ArrayBasedMapData(
        new GenericArrayData(keys),
        new GenericArrayData(copy(map.valueArray(), mapType.valueType(), size + 1)));
  }

  /** Returns the elements, the keys or the values. */
  public ArrayData items(Object container) {
    if (container instanceof MapData map) {
      return selector.kind() == Selector.Kind.KEYS ? map.keyArray() : map.valueArray();
    }
    return (ArrayData) container;
  }

  /** Returns the index of the one selected item, or -1. */
  public int position(Object container) {
    Literal position = selector.position();
    if (position == null) {
      return -1;
    }
    if (!(type instanceof MapType map)) {
      return (Integer) position.value();
    }
    Comparator<Object> order = keyOrder;
    if (order == null) {
      order = TypeUtils.getInterpretedOrdering(map.keyType());
      keyOrder = order;
    }
    ArrayData keys = ((MapData) container).keyArray();
    for (int i = 0; i < keys.numElements(); i++) {
      if (order.compare(item(keys, i, map.keyType()), position.value()) == 0) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the container with {@code results} in place of its {@link #items}. */
  public Object rebuild(Object container, @Nullable Object[] results) {
    ArrayData items = new GenericArrayData(results);
    if (container instanceof MapData map) {
      return selector.kind() == Selector.Kind.KEYS
          ? new ArrayBasedMapData(items, map.valueArray())
          : new ArrayBasedMapData(map.keyArray(), items);
    }
    return items;
  }

  /** Returns the items in a new array of {@code size}, which is at least their number. */
  public static @Nullable Object[] copy(ArrayData items, DataType type, int size) {
    @Nullable Object[] copy = new Object[size];
    for (int i = 0; i < items.numElements(); i++) {
      copy[i] = item(items, i, type);
    }
    return copy;
  }

  /** Returns a key that {@code map} has twice, or null. None of its keys may be null. */
  public static @Nullable Object repeatedKey(MapData map, DataType type) {
    ArrayData keys = map.keyArray();
    if (keys.numElements() < 2) {
      return null;
    }
    Set<Object> seen = new TreeSet<>(TypeUtils.getInterpretedOrdering(type));
    for (int i = 0; i < keys.numElements(); i++) {
      Object key = Objects.requireNonNull(item(keys, i, type));
      if (!seen.add(key)) {
        return key;
      }
    }
    return null;
  }

  /** Reads a user-defined type as its SQL type, because Spark 3.5's columnar arrays refuse it. */
  static @Nullable Object item(ArrayData items, int index, DataType type) {
    if (type instanceof UserDefinedType<?> user) {
      return item(items, index, user.sqlType());
    }
    return items.isNullAt(index) ? null : items.get(index, type);
  }
}
