package dev.structwright.processor.analyze;

import dev.structwright.processor.model.AliasModel;
import dev.structwright.processor.model.ComponentModel;
import dev.structwright.processor.model.FlattenModel;
import dev.structwright.processor.model.StructModel;
import dev.structwright.processor.model.ValueModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Reads the names in Jackson's {@code JsonProperty} and {@code JsonAlias}. They were written for
 * Jackson, so one that cannot serve as a former name is left out with a note, and is never an
 * error.
 */
final class JacksonNames {
  private static final String PROPERTY = "com.fasterxml.jackson.annotation.JsonProperty";
  private static final String ALIAS = "com.fasterxml.jackson.annotation.JsonAlias";

  /**
   * What the generated constructor has room for beside the constants that {@link Members} counts.
   */
  private static final int MOST_IN_A_RECORD = 750;

  private final Map<AliasModel, Site> sites = new HashMap<>();
  private final Set<AliasModel> dropped = new HashSet<>();

  static boolean givesNames(Written annotation) {
    return annotation.type().equals(PROPERTY) || annotation.type().equals(ALIAS);
  }

  /** Returns the names in a component's annotations, other than those that it has anyway. */
  List<AliasModel> read(
      List<Written> annotations, String column, List<String> formerNames, Site site) {
    Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    known.addAll(formerNames);
    // To Jackson, an empty name means the component's own.
    known.addAll(List.of(column, ""));
    List<AliasModel> aliases = new ArrayList<>();
    for (String type : List.of(PROPERTY, ALIAS)) {
      annotations.stream()
          .filter(annotation -> annotation.type().equals(type))
          .flatMap(annotation -> annotation.list("value", String.class).stream())
          .filter(known::add)
          .forEach(
              name ->
                  aliases.add(
                      new AliasModel(
                          site.owner() + " " + site.label(), name, type.equals(PROPERTY))));
    }
    aliases.forEach(alias -> sites.putIfAbsent(alias, site));
    return aliases;
  }

  /**
   * Returns the layout's structs without the names that clash. This waits for the whole layout,
   * because flattening can bring an inner record's name beside an outer record's column.
   */
  List<StructModel> withoutClashes(Layout layout, Set<Problem> problems) {
    if (sites.isEmpty()) {
      return layout.structs();
    }
    List<Integer> sizes = new ArrayList<>();
    for (StructModel struct : layout.structs()) {
      dropExcess(struct, sizes, problems);
      List<Layout.FlatName> names =
          struct.components().stream()
              .flatMap(component -> layout.flatNames(component, this::isKept).stream())
              .toList();
      sizes.add(names.size());
      Map<String, List<Layout.FlatName>> alike = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      names.forEach(name -> alike.computeIfAbsent(name.name(), key -> new ArrayList<>()).add(name));
      alike.values().forEach(rivals -> settle(rivals, problems));
    }
    return layout.structs().stream().map(this::withKeptNames).toList();
  }

  /** Takes the number of flat names of each earlier struct. */
  private void dropExcess(StructModel struct, List<Integer> sizes, Set<Problem> problems) {
    int count = 0;
    for (ComponentModel component : struct.components()) {
      FlattenModel flatten = component.flatten();
      long parts =
          flatten == null
              ? 1
              : (long) Math.max(1, flatten.slots())
                  * (Layout.content(component.slot().value()) instanceof ValueModel.Struct inner
                      ? sizes.get(inner.id())
                      : 1);
      long names = parts * (1 + component.formerNames().size());
      for (AliasModel alias : component.aliases()) {
        names += parts;
        if (++count > MOST_IN_A_RECORD || names > Layout.MOST_COLUMNS) {
          drop(alias, "the record would have too many names", problems);
        }
      }
    }
  }

  /**
   * A column's own name wins, and then the one {@code JsonProperty}. Between equals nothing says
   * whose the data is, so none gets it.
   */
  private void settle(List<Layout.FlatName> alike, Set<Problem> problems) {
    List<Layout.FlatName> rivals =
        alike.stream().filter(name -> name.aliases().stream().allMatch(this::isKept)).toList();
    Predicate<Layout.FlatName> isPrimary =
        name -> name.aliases().stream().allMatch(AliasModel::primary);
    boolean onePrimary = rivals.stream().filter(isPrimary).count() == 1;
    for (Layout.FlatName name : rivals) {
      if (rivals.size() > 1 && !name.aliases().isEmpty() && !(onePrimary && isPrimary.test(name))) {
        drop(
            name.aliases().get(0),
            "another column has the name \"" + name.name() + "\" too",
            problems);
      }
    }
  }

  private void drop(AliasModel alias, String reason, Set<Problem> problems) {
    if (dropped.add(alias)) {
      problems.add(
          Objects.requireNonNull(sites.get(alias))
              .problem(
                  Tag.JACKSON_NAME,
                  "Jackson's name \"" + alias.name() + "\" is not read, because " + reason + "."));
    }
  }

  private boolean isKept(AliasModel alias) {
    return !dropped.contains(alias);
  }

  private StructModel withKeptNames(StructModel struct) {
    return new StructModel(
        struct.declared(),
        struct.javaType(),
        struct.sealed(),
        struct.components().stream()
            .map(each -> each.withAliases(each.aliases().stream().filter(this::isKept).toList()))
            .toList());
  }
}
