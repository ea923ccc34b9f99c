package dev.structwright.internal.inspect;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.TypeMatcher;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.core.schema.Widening;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Metadata;

/** Finds the differences between two schemas. */
public final class Comparison {
  /**
   * What happened at a path. The public {@code SchemaDiff.Kind} has the same constants, and
   * explains them.
   */
  public enum Kind {
    ADDED,
    REMOVED,
    RENAMED,
    TYPE,
    NULLABILITY,
    METADATA,
    ORDER
  }

  /** One difference. It is {@code compatible} if old data still reads after it. */
  public record Difference(
      String path, Kind kind, String before, String after, boolean compatible) {}

  private final Names names;
  private final List<Difference> found = new ArrayList<>();

  private Comparison(Names names) {
    this.names = names;
  }

  public static List<Difference> of(TypeNode before, TypeNode after, Names names) {
    Comparison comparison = new Comparison(names);
    comparison.children(before, after);
    return comparison.found;
  }

  private void children(TypeNode before, TypeNode after) {
    List<TypeMatcher.Pair> pairs =
        TypeMatcher.byName(before, after, names, TypeMatcher.Duplicates.IN_ORDER);
    List<TypeNode> now = pairs.stream().flatMap(pair -> pair.candidates().stream()).toList();
    List<TypeNode> then = now.stream().sorted(Comparator.comparingInt(TypeNode::position)).toList();
    if (!then.equals(now)) {
      add(after, Kind.ORDER, order(then), order(now), true);
    }
    for (TypeMatcher.Pair pair : pairs) {
      TypeNode old = pair.given();
      if (old == null) {
        add(pair.wanted(), Kind.ADDED, "", label(pair.wanted()), pair.wanted().nullable());
      } else {
        compare(old, pair.wanted());
      }
    }
    for (TypeNode removed : TypeMatcher.unmatched(before, pairs)) {
      String path = FieldPath.child(after.path(), removed.name());
      found.add(new Difference(path, Kind.REMOVED, label(removed), "", true));
    }
  }

  private void compare(TypeNode before, TypeNode after) {
    if (after.isField() && !before.name().equals(after.name())) {
      add(after, Kind.RENAMED, before.name(), after.name(), true);
    }
    Metadata then = before.field().metadata();
    Metadata now = after.field().metadata();
    if (!then.equals(now)) {
      add(after, Kind.METADATA, Json.of(then), Json.of(now), true);
    }
    if (before.nullable() != after.nullable()) {
      add(after, Kind.NULLABILITY, nullability(before), nullability(after), after.nullable());
    }
    DataType from = before.type();
    DataType to = after.type();
    if (TypeMatcher.canPair(before, after)) {
      children(before, after);
    } else if (!from.equals(to)) {
      add(after, Kind.TYPE, TypeLabel.of(from), TypeLabel.of(to), Widening.isSafeInTable(from, to));
    }
  }

  private void add(TypeNode at, Kind kind, String before, String after, boolean compatible) {
    found.add(new Difference(at.path(), kind, before, after, compatible));
  }

  private static String nullability(TypeNode node) {
    return node.nullable() ? "nullable" : "not null";
  }

  private static String label(TypeNode field) {
    return TypeLabel.of(field.type(), field.nullable());
  }

  private static String order(List<TypeNode> fields) {
    return fields.stream()
        .map(field -> FieldPath.quote(field.name()))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
