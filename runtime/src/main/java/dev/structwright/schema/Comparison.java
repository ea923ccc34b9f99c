package dev.structwright.schema;

import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.Widening;
import dev.structwright.schema.SchemaDiff.Change;
import dev.structwright.schema.SchemaDiff.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.CharType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.VarcharType;

/** Walks two schemas side by side. */
final class Comparison {
  private final Names names = Names.active();
  private final List<Change> changes = new ArrayList<>();

  private Comparison() {}

  static List<Change> changes(StructType before, StructType after) {
    Comparison comparison = new Comparison();
    comparison.structs(before.fields(), after.fields(), "");
    return comparison.changes;
  }

  private void structs(StructField[] before, StructField[] after, String parent) {
    int[] old = new int[after.length];
    Arrays.fill(old, -1);
    BitSet kept = new BitSet();
    pair(before, after, new Names(true), old, kept);
    pair(before, after, names, old, kept);
    int[] now = Arrays.stream(old).filter(position -> position >= 0).toArray();
    int[] then = kept.stream().toArray();
    if (!Arrays.equals(then, now)) {
      changes.add(new Change(parent, Kind.ORDER, order(before, then), order(before, now), true));
    }
    for (int i = 0; i < after.length; i++) {
      String path = FieldPath.child(parent, after[i].name());
      if (old[i] < 0) {
        changes.add(new Change(path, Kind.ADDED, "", label(after[i]), after[i].nullable()));
      } else {
        fields(before[old[i]], after[i], path);
      }
    }
    for (int i = kept.nextClearBit(0); i < before.length; i = kept.nextClearBit(i + 1)) {
      changes.add(
          new Change(
              FieldPath.child(parent, before[i].name()), Kind.REMOVED, label(before[i]), "", true));
    }
  }

  /** Pairs the fields that are still single. Those that share a name pair up in order. */
  private static void pair(
      StructField[] before, StructField[] after, Names rule, int[] old, BitSet kept) {
    Map<String, Deque<Integer>> single = new HashMap<>();
    for (int i = kept.nextClearBit(0); i < before.length; i = kept.nextClearBit(i + 1)) {
      single.computeIfAbsent(rule.key(before[i].name()), key -> new ArrayDeque<>(1)).add(i);
    }
    for (int i = 0; i < after.length; i++) {
      Deque<Integer> candidates = old[i] < 0 ? single.get(rule.key(after[i].name())) : null;
      if (candidates != null && !candidates.isEmpty()) {
        old[i] = candidates.remove();
        kept.set(old[i]);
      }
    }
  }

  private void fields(StructField before, StructField after, String path) {
    if (!before.name().equals(after.name())) {
      changes.add(new Change(path, Kind.RENAMED, before.name(), after.name(), true));
    }
    if (!before.metadata().equals(after.metadata())) {
      changes.add(
          new Change(
              path, Kind.METADATA, Json.of(before.metadata()), Json.of(after.metadata()), true));
    }
    nullability(before.nullable(), after.nullable(), path);
    types(before.dataType(), after.dataType(), path);
  }

  private void nullability(boolean before, boolean after, String path) {
    if (before != after) {
      changes.add(
          new Change(
              path,
              Kind.NULLABILITY,
              before ? "nullable" : "not null",
              after ? "nullable" : "not null",
              after));
    }
  }

  private void types(DataType before, DataType after, String path) {
    if (before instanceof StructType a && after instanceof StructType b) {
      structs(a.fields(), b.fields(), path);
    } else if (before instanceof ArrayType a && after instanceof ArrayType b) {
      nullability(a.containsNull(), b.containsNull(), path + "[]");
      types(a.elementType(), b.elementType(), path + "[]");
    } else if (before instanceof MapType a && after instanceof MapType b) {
      types(a.keyType(), b.keyType(), Conformer.keyPath(path));
      nullability(a.valueContainsNull(), b.valueContainsNull(), path + "{}");
      types(a.valueType(), b.valueType(), path + "{}");
    } else if (!before.equals(after)) {
      changes.add(
          new Change(
              path, Kind.TYPE, TypeLabel.of(before), TypeLabel.of(after), widens(before, after)));
    }
  }

  /** A DataFrame never has char or varchar, so {@link Widening} does not know their lengths. */
  private static boolean widens(DataType before, DataType after) {
    int length = length(before);
    if (length(after) >= 0) {
      return after instanceof VarcharType && length >= 0 && length <= length(after);
    }
    return before instanceof NullType
        || Widening.isSafe(length >= 0 ? DataTypes.StringType : before, after);
  }

  private static int length(DataType type) {
    return type instanceof CharType text
        ? text.length()
        : type instanceof VarcharType text ? text.length() : -1;
  }

  private static String label(StructField field) {
    return TypeLabel.of(field.dataType(), field.nullable());
  }

  private static String order(StructField[] fields, int[] positions) {
    return Arrays.stream(positions)
        .mapToObj(i -> FieldPath.quote(fields[i].name()))
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
