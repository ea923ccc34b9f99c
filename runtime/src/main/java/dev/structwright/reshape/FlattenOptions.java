package dev.structwright.reshape;

import dev.structwright.StructwrightException;
import dev.structwright.internal.core.plan.FlattenPlanner;
import dev.structwright.internal.core.plan.FlattenPlanner.Switch;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How {@link Reshape#flatten} works. It is immutable: each method returns changed options. */
public final class FlattenOptions {
  static final String DEFAULT_SEPARATOR = "__";

  private static final FlattenOptions DEFAULTS =
      new FlattenOptions(DEFAULT_SEPARATOR, Integer.MAX_VALUE, Set.of());

  final FlattenPlanner.Options chosen;

  private FlattenOptions(String separator, int maxDepth, Set<Switch> switches) {
    this.chosen = new FlattenPlanner.Options(separator, maxDepth, switches);
  }

  /** {@return the options that open every struct, join names by {@code __} and explode nothing} */
  public static FlattenOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return options with another separator}
   *
   * @param separator the text between a struct's name and its field's
   * @throws StructwrightException if it is null or empty
   */
  public FlattenOptions separator(String separator) {
    return new FlattenOptions(checkedSeparator(separator), chosen.maxDepth(), chosen.switches());
  }

  /**
   * {@return options that open at most this many levels} What lies at the limit stays as it is, and
   * is not exploded either.
   *
   * @param levels with 1, {@code a.b.c} gives the struct {@code a__b}
   * @throws StructwrightException if it is negative
   */
  public FlattenOptions maxDepth(int levels) {
    if (levels < 0) {
      throw new StructwrightException(
          "", "maxDepth is " + levels + ". Give 0 or more levels.", null);
    }
    return new FlattenOptions(chosen.separator(), levels, chosen.switches());
  }

  /**
   * {@return options that give one row for each element of an array, and flatten the elements} A
   * null or empty array gives one row, with null. Sibling arrays multiply.
   */
  public FlattenOptions explodeArrays() {
    return with(Switch.EXPLODE_ARRAYS);
  }

  /**
   * {@return options that do for maps what {@link #explodeArrays} does for arrays} The map {@code
   * m} gives {@code m__key} and {@code m__value}.
   */
  public FlattenOptions explodeMaps() {
    return with(Switch.EXPLODE_MAPS);
  }

  /** {@return options that put shallow columns first} Those of one depth stay in schema order. */
  public FlattenOptions levelOrder() {
    return with(Switch.LEVEL_ORDER);
  }

  /**
   * {@return options that clean the columns' names} {@code .} and {@code $} become {@code __},
   * {@code -} becomes {@code minus__}, {@code +} becomes {@code plus__}, and spaces go.
   */
  public FlattenOptions safeNames() {
    return with(Switch.SAFE_NAMES);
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
    more.addAll(chosen.switches());
    return new FlattenOptions(chosen.separator(), chosen.maxDepth(), more);
  }
}
