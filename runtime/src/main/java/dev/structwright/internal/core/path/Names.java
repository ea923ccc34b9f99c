package dev.structwright.internal.core.path;

import dev.structwright.PathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.unsafe.types.UTF8String;

/** How field names are compared: as {@code spark.sql.caseSensitive} says. */
public record Names(boolean caseSensitive) {
  private static final int MOST_LISTED = 20;

  /** Returns the rule of the session that {@code rows} belongs to. */
  public static Names of(Dataset<?> rows) {
    return of(rows.sparkSession());
  }

  public static Names of(SparkSession session) {
    return new Names(Boolean.parseBoolean(session.conf().get("spark.sql.caseSensitive").trim()));
  }

  public boolean same(String a, String b) {
    return caseSensitive ? a.equals(b) : a.equalsIgnoreCase(b);
  }

  /** Returns a hash key that is equal for names that are the {@link #same}. */
  public String key(String name) {
    if (caseSensitive) {
      return name;
    }
    StringBuilder key = new StringBuilder(name.length());
    name.codePoints()
        .forEach(c -> key.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
    return key.toString();
  }

  /** Returns the positions of the fields that {@code name} matches. */
  public <T> List<Integer> matches(List<T> fields, Function<T, String> nameOf, String name) {
    List<Integer> matches = new ArrayList<>(1);
    for (int i = 0; i < fields.size(); i++) {
      if (same(nameOf.apply(fields.get(i)), name)) {
        matches.add(i);
      }
    }
    return matches;
  }

  /**
   * Returns the position of {@code name} among the fields of {@code parent}.
   *
   * @throws PathException if no field has that name, or several have
   */
  public int require(List<String> fields, String name, String parent) {
    List<Integer> found = matches(fields, Function.identity(), name);
    if (found.size() == 1) {
      return found.get(0);
    }
    String path = FieldPath.child(parent, name);
    if (!found.isEmpty()) {
      throw new PathException(
          path, path + " " + ambiguity(fields.get(found.get(0)), fields.get(found.get(1))));
    }
    String known = parent.isEmpty() ? "columns" : "fields of " + parent;
    throw new PathException(
        path,
        "There is no field %s.%s The %s are: %s."
            .formatted(path, suggestion(name, fields), known, list(name, fields)));
  }

  /** Refuses to give the field at {@code renamed} a name that another of the fields has. */
  public void requireFree(List<String> fields, int renamed, String name, String parent) {
    for (int i : matches(fields, Function.identity(), name)) {
      if (i != renamed) {
        String path = FieldPath.child(parent, fields.get(renamed));
        String taken = FieldPath.quote(fields.get(i));
        throw new PathException(
            path,
            "Cannot rename %s to %s: that name is taken. Drop or rename %s first. The fields are: %s."
                .formatted(path, FieldPath.quote(name), taken, list(name, fields)));
      }
    }
  }

  /** Says why a name that matches both {@code a} and {@code b} cannot be used. */
  public static String ambiguity(String a, String b) {
    String remedy =
        a.equals(b) ? "Rename one of them." : "Rename one, or set spark.sql.caseSensitive=true.";
    return "is ambiguous: it matches both %s and %s. %s"
        .formatted(FieldPath.quote(a), FieldPath.quote(b), remedy);
  }

  /** Returns " Did you mean x?" if a candidate is close to {@code name}, else an empty string. */
  public static String suggestion(String name, List<String> candidates) {
    int most = Math.max(1, name.length() / 3);
    return candidates.stream()
        .filter(candidate -> Math.abs(candidate.length() - name.length()) <= most)
        .min(nearestTo(name))
        .filter(candidate -> distance(name, candidate) <= most || swapped(name, candidate))
        .map(candidate -> " Did you mean " + FieldPath.quote(candidate) + "?")
        .orElse("");
  }

  /** Lists the candidates: all of a few in their order, else those nearest to {@code name}. */
  public static String list(String name, List<String> candidates) {
    if (candidates.isEmpty()) {
      return "none";
    }
    int more = candidates.size() - MOST_LISTED;
    Stream<String> shown =
        more > 0
            ? candidates.stream().sorted(nearestTo(name)).limit(MOST_LISTED)
            : candidates.stream();
    return shown.map(FieldPath::quote).collect(Collectors.joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }

  /** Returns the candidate that is nearest to {@code name}, however far that is. */
  public static String nearest(String name, List<String> candidates) {
    return candidates.stream().min(nearestTo(name)).orElseThrow();
  }

  private static Comparator<String> nearestTo(String name) {
    return Comparator.comparingInt(candidate -> distance(name, candidate));
  }

  /**
   * Whether two names may differ only by a pair of swapped letters, which is the commonest typo.
   */
  private static boolean swapped(String a, String b) {
    return distance(a, b) == 2
        && Arrays.equals(a.chars().sorted().toArray(), b.chars().sorted().toArray());
  }

  private static int distance(String a, String b) {
    return UTF8String.fromString(a.toLowerCase(Locale.ROOT))
        .levenshteinDistance(UTF8String.fromString(b.toLowerCase(Locale.ROOT)));
  }
}
