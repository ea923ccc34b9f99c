package dev.structwright.internal.connect.encode;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes a map's entries from the Connect client as they are stored, so that a repeated key can be
 * refused. The client needs a public class.
 */
public final class StoredMap extends AbstractMap<Object, @Nullable Object> {
  private final List<Entry<Object, @Nullable Object>> entries = new ArrayList<>();

  @Override
  public @Nullable Object put(Object key, @Nullable Object value) {
    entries.add(new SimpleImmutableEntry<>(key, value));
    return null;
  }

  @Override
  public Set<Entry<Object, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<Object, @Nullable Object>> iterator() {
        return entries.iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }
}
