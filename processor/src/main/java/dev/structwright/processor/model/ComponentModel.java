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
    @Nullable DefaultModel whenMissing) {

  /** Returns the earlier starts of a flattened component's column names. */
  public List<String> formerPrefixes() {
    FlattenModel how = flatten;
    return how == null
        ? List.of()
        : formerNames.stream()
            .map(former -> former + how.separator())
            .filter(prefix -> !prefix.equalsIgnoreCase(how.prefix()))
            .toList();
  }
}
