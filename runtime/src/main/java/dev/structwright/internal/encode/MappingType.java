package dev.structwright.internal.encode;

import dev.structwright.ValueException;
import dev.structwright.internal.core.schema.Shape;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

  /** Returns the refusal of a key that is the same as another once it is converted. */
  public static ValueException repeated(@Nullable Object key, String path) {
    return new ValueException(
        path,
        "the key '"
            + key
            + "' is stored as another key of the map is, so a value would be lost. Make the keys distinct.");
  }
}
