package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.Shape;
import java.util.Map;

/** A {@code Map}. Its entries keep their order. */
public final class MappingType<K, V> extends ValueType<Map<K, V>> {
  private final Slot<K> key;
  private final Slot<V> value;
  private final Shape shape;

  MappingType(Slot<K> key, Slot<V> value) {
    this.key = key;
    this.value = value;
    this.shape =
        new Shape.Mapping(key.type().shape(), value.type().shape(), value.columnNullable());
  }

  public Slot<K> key() {
    return key;
  }

  public Slot<V> value() {
    return value;
  }

  /** Returns the capacity at which a hash table takes {@code size} entries without growing. */
  public static int capacity(int size) {
    return size + size / 3 + 1;
  }

  @Override
  public Shape shape() {
    return shape;
  }
}
