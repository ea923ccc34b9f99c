package dev.structwright.internal.core.plan;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The fields that a user has asked {@code select} for, and how to name them. */
public record SelectRequest(
    List<Item> items, @Nullable List<String> aliases, boolean fullNames, boolean keepParents) {
  /** One thing that was asked for. */
  public sealed interface Item {}

  /** The field at a path. */
  public record One(FieldPath path) implements Item {}

  /**
   * The fields of {@code struct}, or with null the columns, whose names pass a test under the
   * session's rule.
   */
  public record Several(@Nullable FieldPath struct, Function<Names, Predicate<String>> test)
      implements Item {}
}
