package dev.structwright.internal.classic.codegen;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;

/** One change to a struct's fields, by name. */
public sealed interface FieldStep extends Serializable {
  /** Returns the field that the step is about. */
  String name();

  /**
   * Returns whether the names come from a known schema, and so match exactly. Otherwise they follow
   * the session's rule for letter case, and every match is changed.
   */
  boolean exact();

  /**
   * Returns the steps that put {@code parts} in the place of the field {@code old}.
   *
   * @param fields the names of all the struct's fields
   * @param parts steps whose one argument, if they have any, is the old field
   */
  static List<FieldStep> inPlaceOf(String old, List<String> fields, List<Put> parts) {
    // A new field may have the old field's name, so the old one is renamed until all have read it.
    Set<String> taken = new HashSet<>(fields);
    taken.remove(old);
    parts.forEach(part -> taken.add(part.name()));
    String aside = old;
    while (taken.contains(aside)) {
      aside += "_";
    }
    List<FieldStep> steps = new ArrayList<>(List.of(new Rename(old, aside, true)));
    for (Put part : parts) {
      steps.add(Put.reading(part.name(), part.value(), List.of(aside), part.metadata()));
    }
    for (Put part : parts) {
      steps.add(new Move(part.name(), aside));
    }
    steps.add(new Drop(aside, true));
    return steps;
  }

  /**
   * Replaces a field in its place, or adds it last.
   *
   * @param reads the fields that an exact step's value gets as its {@link Argument}s
   * @param metadata the field's new metadata, or null to keep what it has
   */
  record Put(
      String name, Expression value, List<String> reads, @Nullable Metadata metadata, boolean exact)
      implements FieldStep {
    /** Returns an exact step. It lists no reads unless the value uses one, so Spark can prune. */
    public static Put reading(
        String name, Expression value, List<String> reads, @Nullable Metadata metadata) {
      return new Put(
          name, value, Argument.countFree(value) == 0 ? List.of() : reads, metadata, true);
    }

    Put withValue(Expression other) {
      return new Put(name, other, reads, metadata, exact);
    }
  }

  /** Renames a field in its place. An absent field is no error. */
  record Rename(String name, String to, boolean exact) implements FieldStep {}

  /** Moves a field to just before the field {@code next}. Both must exist. */
  record Move(String name, String next) implements FieldStep {
    @Override
    public boolean exact() {
      return true;
    }
  }

  /** Removes a field. An absent field is no error. */
  record Drop(String name, boolean exact) implements FieldStep {}
}
