package dev.structwright.reshape;

import dev.structwright.StructwrightException;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How {@link Reshape#flatten} works. It is immutable: each method returns changed options. */
public final class FlattenOptions {
  static final String DEFAULT_SEPARATOR = "__";

  private static final FlattenOptions DEFAULTS =
      new FlattenOptions(DEFAULT_SEPARATOR, Integer.MAX_VALUE, Set.of());

  enum Switch {
    EXPLODE_ARRAYS,
    EXPLODE_MAPS,
    LEVEL_ORDER,
    SAFE_NAMES
  }

  final String separator;
  final int maxDepth;
  private final Set<Switch> switches;

  private FlattenOptions(String separator, int maxDepth, Set<Switch> switches) {
    this.separator = separator;
    this.maxDepth = maxDepth;
    this.switches = switches;
  }

  /** Returns the options that open every struct, join names by {@code __} and explode nothing. */
  public static FlattenOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the text between a struct's name and its field's. It must not be empty. */
  public FlattenOptions separator(String separator) {
    return new FlattenOptions(checkedSeparator(separator), maxDepth, switches);
  }

  /**
   * Opens at most this many levels. With 1, {@code a.b.c} gives the struct {@code a__b}. What lies
   * at the limit stays as it is, and is not exploded either.
   */
  public FlattenOptions maxDepth(int levels) {
    if (levels < 0) {
      throw new StructwrightException(
          "", "maxDepth is " + levels + ". Give 0 or more levels.", null);
    }
    return new FlattenOptions(separator, levels, switches);
  }

  /**
   * Gives one row per element of each array, and flattens the elements. A null or empty array gives
   * one row, with null. Sibling arrays multiply.
   */
  public FlattenOptions explodeArrays() {
    return with(Switch.EXPLODE_ARRAYS);
  }

  /** Like {@link #explodeArrays}, for maps: {@code m} gives {@code m__key} and {@code m__value}. */
  public FlattenOptions explodeMaps() {
    return with(Switch.EXPLODE_MAPS);
  }

  /** Puts shallow columns first. Those of one depth stay in schema order. */
  public FlattenOptions levelOrder() {
    return with(Switch.LEVEL_ORDER);
  }

  /**
   * Cleans the columns' names: {@code .} and {@code $} become {@code __}, {@code -} becomes {@code
   * minus__}, {@code +} becomes {@code plus__}, and spaces go.
   */
  public FlattenOptions safeNames() {
    return with(Switch.SAFE_NAMES);
  }

  boolean has(Switch option) {
    return switches.contains(option);
  }

  static String checkedSeparator(@Nullable String separator) {
    if (separator == null || separator.isEmpty()) {
      throw new StructwrightException(
          "", "The separator is null or empty. Give one such as __.", null);
    }
    return separator;
  }

  private FlattenOptions with(Switch option) {
    Set<Switch> more = EnumSet.of(option);
    more.addAll(switches);
    return new FlattenOptions(separator, maxDepth, more);
  }
}
