package dev.structwright.internal.history;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Those values of a stored struct in which some columns are null and others are set. It says
 * whether the version can have written any. Columns are given by position, as bindings give them.
 */
final class StoredRows {
  private final List<Member> members;
  private final List<Member.Column> columns;

  /** The names of the columns that are null. */
  private final Set<String> nulls;

  /** Each of these lists has a column that is set. The latest, and so the narrowest, is first. */
  private final List<List<String>> demands;

  /**
   * The columns that can be set beside the nulls, or null if the nulls cannot occur. Each has the
   * group of cases that it is in, if any. All can be set at once, except for two cases of a group.
   */
  private final @Nullable Map<String, List<Member>> settable;

  private StoredRows(
      List<Member> members,
      List<Member.Column> columns,
      Set<String> nulls,
      List<List<String>> demands,
      @Nullable Map<String, List<Member>> settable) {
    this.members = members;
    this.columns = columns;
    this.nulls = nulls;
    this.demands = demands;
    this.settable = settable;
  }

  /** Returns all values of {@code struct}, or none if no such struct is ever {@code reached}. */
  static StoredRows of(StoredStruct struct, boolean reached) {
    return new StoredRows(
        struct.members(),
        struct.columns(),
        Set.of(),
        List.of(),
        reached ? settable(struct.members(), Set.of()) : null);
  }

  List<Member.Column> columns() {
    return columns;
  }

  StoredRows whereAllNull(List<Integer> positions) {
    return positions.stream().allMatch(position -> columns.get(position).nullable())
        ? withNulls(names(positions))
        : new StoredRows(members, columns, nulls, demands, null);
  }

  StoredRows whereAnySet(List<Integer> positions) {
    return new StoredRows(
        members,
        columns,
        nulls,
        Stream.concat(Stream.of(names(positions)), demands.stream()).toList(),
        settable);
  }

  /** Whether the version can have written such a value. */
  boolean exist() {
    return meets(demands);
  }

  /**
   * Returns the cases that can be set, of the sealed interfaces that have a column at those
   * positions.
   */
  List<String> casesBeside(List<Integer> positions) {
    Map<String, List<Member>> open = settable == null ? Map.of() : settable;
    Set<String> known = new HashSet<>(names(positions));
    return open.entrySet().stream()
        .filter(column -> caseNames(column.getValue()).anyMatch(known::contains))
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean meets(List<List<String>> open) {
    Map<String, List<Member>> possible = settable;
    if (possible == null || open.isEmpty()) {
      return possible != null;
    }
    List<List<String>> rest = open.subList(1, open.size());
    for (String name : open.get(0)) {
      List<Member> cases = possible.get(name);
      if (cases == null) {
        continue;
      }
      // A column that is no case excludes no other, so no other choice can do better.
      if (cases.isEmpty() || rest.isEmpty()) {
        return meets(rest);
      }
      List<String> rivals = caseNames(cases).filter(each -> !each.equals(name)).toList();
      if (withNulls(rivals).meets(rest)) {
        return true;
      }
    }
    return false;
  }

  private StoredRows withNulls(List<String> names) {
    Set<String> all = new HashSet<>(nulls);
    all.addAll(names);
    return new StoredRows(
        members, columns, all, demands, settable == null ? null : settable(members, all));
  }

  private List<String> names(List<Integer> positions) {
    return positions.stream().map(position -> columns.get(position).name()).toList();
  }

  private static Stream<String> caseNames(List<Member> cases) {
    return cases.stream().map(each -> ((Member.Column) each).name());
  }

  private static @Nullable Map<String, List<Member>> settable(
      List<Member> members, Set<String> nulls) {
    Member row = new Member.Group(Member.Rule.ALL, false, members);
    if (!canBeHeld(row, nulls)) {
      return null;
    }
    Map<String, List<Member>> found = new LinkedHashMap<>();
    addSettable(row, List.of(), nulls, found);
    return found;
  }

  /** Whether the member can be other than null while those columns are null. */
  private static boolean canBeHeld(Member member, Set<String> nulls) {
    if (!(member instanceof Member.Group group)) {
      return !nulls.contains(((Member.Column) member).name());
    }
    return switch (group.rule()) {
      case ALL ->
          group.members().stream().allMatch(each -> each.nullable() || canBeHeld(each, nulls));
      case ONE -> group.members().stream().anyMatch(each -> canBeHeld(each, nulls));
      case FIRST -> true;
    };
  }

  private static void addSettable(
      Member held, List<Member> cases, Set<String> nulls, Map<String, List<Member>> found) {
    if (!(held instanceof Member.Group group)) {
      found.put(((Member.Column) held).name(), cases);
      return;
    }
    for (Member each : group.members()) {
      if (canBeHeld(each, nulls)) {
        addSettable(
            each, group.rule() == Member.Rule.ONE ? group.members() : List.of(), nulls, found);
      } else if (group.rule() == Member.Rule.FIRST && !each.nullable()) {
        return;
      }
    }
  }
}
