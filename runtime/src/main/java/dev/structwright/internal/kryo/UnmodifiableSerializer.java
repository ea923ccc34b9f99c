package dev.structwright.internal.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sends what {@code List.of}, {@code Stream.toList} and their kin return, which records often hold.
 * Kryo would make an empty one and fail to add to it.
 */
public final class UnmodifiableSerializer<C> extends Serializer<C> {
  private final Function<C, Collection<?>> items;
  private final Function<List<@Nullable Object>, C> make;

  private UnmodifiableSerializer(
      Function<C, Collection<?>> items, Function<List<@Nullable Object>, C> make) {
    this.items = items;
    this.make = make;
  }

  /** Registers each of the JDK's classes for such a list, set or map. They have no public names. */
  public static void registerIn(Kryo kryo) {
    // This is the one way to such a list that takes nulls.
    Serializer<List<?>> lists =
        new UnmodifiableSerializer<>(list -> list, all -> all.stream().toList());
    Serializer<Set<?>> sets = new UnmodifiableSerializer<>(set -> set, Set::copyOf);
    Serializer<Map<?, ?>> maps =
        new UnmodifiableSerializer<>(
            UnmodifiableSerializer::keysAndValues, UnmodifiableSerializer::map);
    for (Object list : List.of(List.of(), List.of(1), List.of(1, 2, 3).subList(0, 2))) {
      kryo.register(list.getClass(), lists);
    }
    for (Object set : List.of(Set.of(), Set.of(1))) {
      kryo.register(set.getClass(), sets);
    }
    for (Object map : List.of(Map.of(), Map.of(1, 1))) {
      kryo.register(map.getClass(), maps);
    }
  }

  @Override
  public void write(Kryo kryo, Output out, C container) {
    Collection<?> all = items.apply(container);
    out.writeVarInt(all.size(), true);
    all.forEach(item -> kryo.writeClassAndObject(out, item));
  }

  @Override
  public C read(Kryo kryo, Input in, Class<C> type) {
    int size = in.readVarInt(true);
    List<@Nullable Object> all = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      all.add(kryo.readClassAndObject(in));
    }
    return make.apply(all);
  }

  private static Collection<?> keysAndValues(Map<?, ?> map) {
    List<Object> all = new ArrayList<>();
    map.forEach((key, value) -> Collections.addAll(all, key, value));
    return all;
  }

  private static Map<?, ?> map(List<@Nullable Object> keysAndValues) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      map.put(keysAndValues.get(i), keysAndValues.get(i + 1));
    }
    return Map.copyOf(map);
  }
}
