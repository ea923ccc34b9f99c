package dev.structwright.internal.core.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds the fields of one struct by name. It can follow changes to them, so that many edits of a
 * wide struct do not each search it.
 */
public final class NameIndex {
  /** An edit looks up one name in each struct, for which a search is cheaper than a hash table. */
  private static final int SEARCHES_BEFORE_HASHING = 2;

  private final List<String> fields;
  private final Names rule;

  /** Has a number for each field, in rising order. Unlike a position, it outlasts a removal. */
  private final List<Integer> ranks = new ArrayList<>();

  private final Map<String, List<Integer>> ranksByKey = new HashMap<>();
  private int searches;
  private boolean hashed;

  public NameIndex(List<String> fields, Names rule) {
    this.fields = new ArrayList<>(fields);
    this.rule = rule;
  }

  public List<String> fields() {
    return Collections.unmodifiableList(fields);
  }

  public Names rule() {
    return rule;
  }

  /** Returns the positions of the fields that {@code name} matches, in rising order. */
  public List<Integer> matches(String name) {
    if (!hashed) {
      if (searches++ < SEARCHES_BEFORE_HASHING) {
        return rule.matches(fields, Function.identity(), name);
      }
      hashed = true;
      fields.forEach(this::rankLast);
    }
    List<Integer> positions = new ArrayList<>(1);
    for (int rank : ranksByKey.getOrDefault(rule.key(name), List.of())) {
      positions.add(Collections.binarySearch(ranks, rank));
    }
    Collections.sort(positions);
    return positions;
  }

  /** Works like {@link #matches(String)}, for a rule that is at least as strict as this index's. */
  public List<Integer> matches(String name, Names stricter) {
    List<Integer> positions = matches(name);
    positions.removeIf(position -> !stricter.same(fields.get(position), name));
    return positions;
  }

  /** Works like {@link Names#require}. */
  public int require(String name, String parent) {
    List<Integer> found = matches(name);
    return found.size() == 1 ? found.get(0) : rule.require(fields, name, parent);
  }

  /** Refuses two fields with exactly the same name. */
  public void requireDistinct(String parent) {
    for (String name : fields) {
      if (matches(name, new Names(true)).size() > 1) {
        require(name, parent);
      }
    }
  }

  /** Works like {@link Names#requireFree}. */
  public void requireFree(int renamed, String name, String parent) {
    if (!List.of(renamed).containsAll(matches(name))) {
      rule.requireFree(fields, renamed, name, parent);
    }
  }

  public void add(int position, String name) {
    if (hashed && position == fields.size()) {
      rankLast(name);
    } else if (hashed) {
      // There may be no rank free between two others, so start again.
      hashed = false;
      searches = 0;
      ranks.clear();
      ranksByKey.clear();
    }
    fields.add(position, name);
  }

  public void rename(int position, String to) {
    String old = fields.set(position, to);
    if (hashed) {
      ranksOf(old).remove(ranks.get(position));
      ranksOf(to).add(ranks.get(position));
    }
  }

  public void remove(int position) {
    String old = fields.remove(position);
    if (hashed) {
      ranksOf(old).remove(ranks.remove(position));
    }
  }

  private void rankLast(String name) {
    int rank = ranks.isEmpty() ? 0 : ranks.get(ranks.size() - 1) + 1;
    ranks.add(rank);
    ranksOf(name).add(rank);
  }

  private List<Integer> ranksOf(String name) {
    return ranksByKey.computeIfAbsent(rule.key(name), key -> new ArrayList<>(1));
  }
}
