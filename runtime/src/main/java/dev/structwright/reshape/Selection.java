package dev.structwright.reshape;

import dev.structwright.PathException;
import dev.structwright.StructwrightException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields that {@link Reshape#select(Dataset, Selection)} returns, in the order they were added,
 * and their names. It is immutable: each method returns a changed selection.
 *
 * <pre>{@code
 * Selection.of("id", "address.city").startsWith("address", "post").fullNames()
 * }</pre>
 *
 * <p>The helpers, from {@link #everything()} to {@link #matches(String)}, look at the top-level
 * columns, or at the fields of the struct or array of structs that they are given. They never add a
 * field twice.
 */
public final class Selection {
  /** One thing that was asked for. */
  sealed interface Item {}

  record One(FieldPath path) implements Item {}

  /** The fields of {@code struct}, or the columns, whose names pass under the session's rule. */
  record Several(@Nullable FieldPath struct, Function<Names, Predicate<String>> test)
      implements Item {}

  final List<Item> items;
  final @Nullable List<String> aliases;
  final boolean fullNames;
  final boolean keepParents;

  private Selection(
      List<Item> items, @Nullable List<String> aliases, boolean fullNames, boolean keepParents) {
    this.items = items;
    this.aliases = aliases;
    this.fullNames = fullNames;
    this.keepParents = keepParents;
  }

  /**
   * Starts with the fields at {@code paths}, of which there may be none. A path passes through
   * arrays, and {@code x$y} equals {@code x.y} unless a field has that very name.
   */
  public static Selection of(String... paths) {
    return new Selection(List.of(), null, false, false).and(paths);
  }

  /** Adds the fields at {@code paths}. */
  public Selection and(String... paths) {
    return with(Arrays.stream(paths).map(path -> new One(FieldPath.parse(path))));
  }

  /** Adds every column. */
  public Selection everything() {
    return several(null, "", String::startsWith);
  }

  /** Adds every field of {@code struct}. */
  public Selection everything(String struct) {
    return several(FieldPath.parse(struct), "", String::startsWith);
  }

  /** Adds the columns whose names start with {@code prefix}. */
  public Selection startsWith(String prefix) {
    return several(null, prefix, String::startsWith);
  }

  /** Adds the fields of {@code struct} whose names start with {@code prefix}. */
  public Selection startsWith(String struct, String prefix) {
    return several(FieldPath.parse(struct), prefix, String::startsWith);
  }

  /** Adds the columns whose names end with {@code suffix}. */
  public Selection endsWith(String suffix) {
    return several(null, suffix, String::endsWith);
  }

  /** Adds the fields of {@code struct} whose names end with {@code suffix}. */
  public Selection endsWith(String struct, String suffix) {
    return several(FieldPath.parse(struct), suffix, String::endsWith);
  }

  /** Adds the columns whose names contain {@code text}. */
  public Selection contains(String text) {
    return several(null, text, String::contains);
  }

  /** Adds the fields of {@code struct} whose names contain {@code text}. */
  public Selection contains(String struct, String text) {
    return several(FieldPath.parse(struct), text, String::contains);
  }

  /** Adds the columns in whose names the regular expression finds a match. */
  public Selection matches(String regex) {
    return matching(null, regex);
  }

  /** Adds the fields of {@code struct} in whose names the regular expression finds a match. */
  public Selection matches(String struct, String regex) {
    return matching(FieldPath.parse(struct), regex);
  }

  /** Names the resulting columns, in order. There must be one alias for each. */
  public Selection aliases(String... names) {
    for (String name : names) {
      if (name == null || name.isEmpty()) {
        throw new PathException("", "An alias is null or empty. Give each column a name.");
      }
    }
    return new Selection(items, List.of(names), fullNames, keepParents);
  }

  /** Names every column by its whole path, as in {@code address_city}, unless there are aliases. */
  public Selection fullNames() {
    return new Selection(items, aliases, true, keepParents);
  }

  /** Keeps a selected field even if a field inside it is selected too. By default it is dropped. */
  public Selection keepParents() {
    return new Selection(items, aliases, fullNames, true);
  }

  private Selection several(
      @Nullable FieldPath struct, String text, BiPredicate<String, String> test) {
    Objects.requireNonNull(text, "text");
    return with(
        Stream.of(
            new Several(struct, names -> name -> test.test(names.key(name), names.key(text)))));
  }

  private Selection matching(@Nullable FieldPath struct, String regex) {
    try {
      Pattern exact = Pattern.compile(regex);
      Pattern anyCase = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
      return with(
          Stream.of(
              new Several(
                  struct, names -> (names.caseSensitive() ? exact : anyCase).asPredicate())));
    } catch (PatternSyntaxException e) {
      throw new StructwrightException(
          struct == null ? "" : struct.toString(),
          "'"
              + regex
              + "' is not a regular expression: "
              + e.getDescription()
              + ". Correct it, or use contains for plain text.",
          e);
    }
  }

  private Selection with(Stream<? extends Item> more) {
    return new Selection(
        Stream.<Item>concat(items.stream(), more).toList(), aliases, fullNames, keepParents);
  }
}
