package dev.structwright.reshape;

import dev.structwright.PathException;
import dev.structwright.StructwrightException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.plan.SelectRequest;
import dev.structwright.internal.core.plan.SelectRequest.Item;
import dev.structwright.internal.core.plan.SelectRequest.One;
import dev.structwright.internal.core.plan.SelectRequest.Several;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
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
 * field twice. A malformed path is a {@link PathException} at the call, and {@code select} checks
 * the rest.
 */
public final class Selection {
  final SelectRequest request;

  private Selection(
      List<Item> items, @Nullable List<String> aliases, boolean fullNames, boolean keepParents) {
    this.request = new SelectRequest(items, aliases, fullNames, keepParents);
  }

  /**
   * {@return a selection of the fields at {@code paths}}
   *
   * @param paths any number of paths, written as for {@code Edits}; <code>m{key}</code> is a map's
   *     keys
   */
  public static Selection of(String... paths) {
    return new Selection(List.of(), null, false, false).and(paths);
  }

  /**
   * {@return this selection and more fields}
   *
   * @param paths the paths of the fields
   */
  public Selection and(String... paths) {
    return with(Arrays.stream(paths).map(FieldPath::parse).map(One::new).toArray(Item[]::new));
  }

  /** {@return this selection and every column} */
  public Selection everything() {
    return several(null, "", String::startsWith);
  }

  /**
   * {@return this selection and every field of {@code struct}}
   *
   * @param struct the path of a struct, or of an array of structs
   */
  public Selection everything(String struct) {
    return several(FieldPath.parse(struct), "", String::startsWith);
  }

  /**
   * {@return this selection and the columns whose names start with {@code prefix}}
   *
   * @param prefix plain text
   */
  public Selection startsWith(String prefix) {
    return several(null, prefix, String::startsWith);
  }

  /**
   * {@return this selection and the fields of {@code struct} whose names start with {@code prefix}}
   *
   * @param struct the path of a struct, or of an array of structs
   * @param prefix plain text
   */
  public Selection startsWith(String struct, String prefix) {
    return several(FieldPath.parse(struct), prefix, String::startsWith);
  }

  /**
   * {@return this selection and the columns whose names end with {@code suffix}}
   *
   * @param suffix plain text
   */
  public Selection endsWith(String suffix) {
    return several(null, suffix, String::endsWith);
  }

  /**
   * {@return this selection and the fields of {@code struct} whose names end with {@code suffix}}
   *
   * @param struct the path of a struct, or of an array of structs
   * @param suffix plain text
   */
  public Selection endsWith(String struct, String suffix) {
    return several(FieldPath.parse(struct), suffix, String::endsWith);
  }

  /**
   * {@return this selection and the columns whose names contain {@code text}}
   *
   * @param text plain text
   */
  public Selection contains(String text) {
    return several(null, text, String::contains);
  }

  /**
   * {@return this selection and the fields of {@code struct} whose names contain {@code text}}
   *
   * @param struct the path of a struct, or of an array of structs
   * @param text plain text
   */
  public Selection contains(String struct, String text) {
    return several(FieldPath.parse(struct), text, String::contains);
  }

  /**
   * {@return this selection and the columns whose names have a match}
   *
   * @param regex a regular expression, which may match any part of a name
   * @throws StructwrightException if that is no regular expression
   */
  public Selection matches(String regex) {
    return matching(null, regex);
  }

  /**
   * {@return this selection and the fields of {@code struct} whose names have a match}
   *
   * @param struct the path of a struct, or of an array of structs
   * @param regex a regular expression, which may match any part of a name
   * @throws StructwrightException if that is no regular expression
   */
  public Selection matches(String struct, String regex) {
    return matching(FieldPath.parse(struct), regex);
  }

  /**
   * {@return this selection with names for the resulting columns}
   *
   * @param names one for each column, in order
   * @throws PathException if a name is null or empty
   */
  public Selection aliases(String... names) {
    for (String name : names) {
      if (name == null || name.isEmpty()) {
        throw new PathException("", "An alias is null or empty. Give each column a name.");
      }
    }
    return new Selection(
        request.items(), List.of(names), request.fullNames(), request.keepParents());
  }

  /**
   * {@return this selection with each column named by its whole path, as in {@code address_city}}
   * Aliases take precedence.
   */
  public Selection fullNames() {
    return new Selection(request.items(), request.aliases(), true, request.keepParents());
  }

  /**
   * {@return this selection, keeping a field even if a field inside it is selected too} By default
   * it is dropped.
   */
  public Selection keepParents() {
    return new Selection(request.items(), request.aliases(), request.fullNames(), true);
  }

  private Selection several(
      @Nullable FieldPath struct, String text, BiPredicate<String, String> test) {
    Objects.requireNonNull(text, "text");
    return with(new Several(struct, names -> name -> test.test(names.key(name), names.key(text))));
  }

  private Selection matching(@Nullable FieldPath struct, String regex) {
    try {
      Pattern exact = Pattern.compile(regex);
      Pattern anyCase = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
      return with(
          new Several(struct, names -> (names.caseSensitive() ? exact : anyCase).asPredicate()));
    } catch (PatternSyntaxException e) {
      throw new StructwrightException(
          struct == null ? "" : struct.toString(),
          "'%s' is not a regular expression: %s. Correct it, or use contains for plain text."
              .formatted(regex, e.getDescription()),
          e);
    }
  }

  private Selection with(Item... more) {
    List<Item> items = Stream.concat(request.items().stream(), Arrays.stream(more)).toList();
    return new Selection(items, request.aliases(), request.fullNames(), request.keepParents());
  }
}
