package dev.structwright.schema;

import dev.structwright.internal.inspect.Comparison;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The differences between two schemas, from {@link Schemas#diff}. It is immutable. */
public final class SchemaDiff {
  /** What happened at a path. */
  public enum Kind {
    /** The field is new. */
    ADDED,
    /** The field is gone. */
    REMOVED,
    /** The field's name has other letter case. */
    RENAMED,
    /** The value has another type. */
    TYPE,
    /** The value may now be null, or may no longer be. */
    NULLABILITY,
    /** The field has other metadata. */
    METADATA,
    /** The fields that the struct had before and still has are in another order. */
    ORDER
  }

  /**
   * One difference.
   *
   * @param path the field, with {@code []} for an array's elements, <code>{}</code> for a map's
   *     values and <code>{key}</code> for its keys; empty for the order of the top-level columns
   * @param kind what happened
   * @param before what there was, as text for people; empty if the field is new
   * @param after what there is, as text for people; empty if the field is gone
   * @param backwardCompatible whether old data still reads after this change
   */
  public record Change(
      String path, Kind kind, String before, String after, boolean backwardCompatible) {
    /** Returns one line, such as {@code ~ id: integer -> long}. */
    @Override
    public String toString() {
      String change = before + " -> " + after;
      String line =
          switch (kind) {
            case ADDED -> "+ " + path + ": " + after;
            case REMOVED -> "- " + path + ": " + before;
            case TYPE, NULLABILITY -> "~ " + path + ": " + change;
            case RENAMED -> "~ " + path + ": name " + change;
            case METADATA -> "~ " + path + ": metadata " + change;
            case ORDER -> "~ " + (path.isEmpty() ? "(top level)" : path) + ": order " + change;
          };
      return backwardCompatible ? line : line + " (breaking)";
    }
  }

  private final List<Change> changes;

  SchemaDiff(List<Comparison.Difference> found) {
    this.changes = found.stream().map(SchemaDiff::change).toList();
  }

  private static Change change(Comparison.Difference found) {
    Kind kind = Kind.valueOf(found.kind().name());
    return new Change(found.path(), kind, found.before(), found.after(), found.compatible());
  }

  /**
   * {@return the changes, in the order of the new schema, with a struct's removed fields after its
   * others} It is empty only if the schemas are equal.
   */
  public List<Change> changes() {
    return changes;
  }

  /**
   * {@return whether data written as the old schema reads as the new one} It does unless a non-null
   * field was added, something became non-null, or a type changed in a way that can lose a value.
   */
  public boolean isBackwardCompatible() {
    return changes.stream().allMatch(Change::backwardCompatible);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SchemaDiff diff && changes.equals(diff.changes);
  }

  @Override
  public int hashCode() {
    return changes.hashCode();
  }

  /** Returns a verdict, and then one line for each change. */
  @Override
  public String toString() {
    if (changes.isEmpty()) {
      return "No changes";
    }
    StringJoiner text = new StringJoiner("\n");
    text.add(
        "%s%s%sbackward compatible"
            .formatted(
                changes.size(),
                changes.size() == 1 ? " change, " : " changes, ",
                isBackwardCompatible() ? "" : "not "));
    changes.forEach(change -> text.add(change.toString()));
    return text.toString();
  }
}
