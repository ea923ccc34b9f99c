package dev.structwright.internal.core.schema;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a field becomes flat columns.
 *
 * @param prefix what every column's name starts with, its separator included
 * @param separator what follows an index or a key, before a record's own fields
 * @param slots the indexes of an array or the keys of a map that have columns; none for a struct
 * @param formerPrefixes what the names started with in earlier versions
 * @param aliasPrefixes those of the former prefixes that are made from one of Jackson's names
 */
public record Spread(
    String prefix,
    String separator,
    List<String> slots,
    List<String> formerPrefixes,
    Set<String> aliasPrefixes) {
  public Spread(String prefix, String separator, List<String> slots) {
    this(prefix, separator, slots, List.of(), Set.of());
  }

  /** Returns every prefix before every one of the {@code names}, the present ones first. */
  List<String> before(List<String> names) {
    return Stream.concat(Stream.of(prefix), formerPrefixes.stream())
        .flatMap(start -> names.stream().map(name -> start + name))
        .toList();
  }

  /** Returns those results of {@link #before} that have an alias as their prefix or their name. */
  Set<String> aliasesBefore(List<String> names, Set<String> aliases) {
    if (aliasPrefixes.isEmpty() && aliases.isEmpty()) {
      return Set.of();
    }
    return Stream.concat(
            before(List.copyOf(aliases)).stream(),
            aliasPrefixes.stream().flatMap(start -> names.stream().map(name -> start + name)))
        .collect(Collectors.toUnmodifiableSet());
  }

  /** Returns this spread as it stands inside {@code outer}. */
  Spread inside(Spread outer) {
    List<String> prefixes = outer.before(before(List.of("")));
    return new Spread(
        prefixes.get(0),
        separator,
        slots,
        prefixes.subList(1, prefixes.size()),
        outer.aliasesBefore(before(List.of("")), aliasPrefixes));
  }
}
