package dev.structwright.internal.core.path;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the fields of one struct by name. */
public final class NameIndex {
  /** An edit looks up one name in each struct, for which a search is cheaper than a hash table. */
  private static final int SEARCHES_BEFORE_HASHING = 2;

  private final List<String> fields;
  private final Names rule;
  private final Map<String, List<Integer>> positions = new HashMap<>();
  private int searches;

  public NameIndex(List<String> fields, Names rule) {
    this.fields = fields;
    this.rule = rule;
  }

  public List<String> fields() {
    return fields;
  }

  public Names rule() {
    return rule;
  }

  /** Returns the positions of the fields that {@code name} matches. */
  public List<Integer> matches(String name) {
    if (searches < SEARCHES_BEFORE_HASHING) {
      searches++;
      return rule.matches(fields, Function.identity(), name);
    }
    if (positions.isEmpty()) {
      for (int i = 0; i < fields.size(); i++) {
        positions.computeIfAbsent(rule.key(fields.get(i)), key -> new ArrayList<>(1)).add(i);
      }
    }
    return positions.getOrDefault(rule.key(name), List.of());
  }
}
