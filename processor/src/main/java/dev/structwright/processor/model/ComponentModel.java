package dev.structwright.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record's component, or a sealed interface's case.
 *
 * @param name its name in Java
 * @param column its name in Spark
 */
public record ComponentModel(
    String name,
    String column,
    SlotModel slot,
    List<MetaModel> metadata,
    @Nullable FlattenModel flatten,
    List<String> formerNames,
    List<AliasModel> aliases,
    @Nullable DefaultModel whenMissing) {

  /** Returns the earlier starts of a flattened component's column names. */
  public List<String> formerPrefixes() {
    return prefixes(formerNames);
  }

  /** Returns the starts that other names would give a flattened component's column names. */
  public List<String> prefixes(List<String> names) {
    FlattenModel how = flatten;
    return how == null
        ? List.of()
        : names.stream()
            .map(other -> other + how.separator())
            .filter(prefix -> !prefix.equalsIgnoreCase(how.prefix()))
            .toList();
  }

  public ComponentModel withAliases(List<AliasModel> kept) {
    return new ComponentModel(
        name, column, slot, metadata, flatten, formerNames, kept, whenMissing);
  }
}
