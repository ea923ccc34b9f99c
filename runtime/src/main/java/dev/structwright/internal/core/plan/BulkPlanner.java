package dev.structwright.internal.core.plan;

import dev.structwright.PathException;
import dev.structwright.internal.core.path.Arguments;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.NameIndex;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.StructType;

/** Plans {@code modifyAll}, {@code renameAll} and {@code dropAll} as one edit for each field. */
public final class BulkPlanner {
  private BulkPlanner() {}

  public static Edit modifyAll(
      Backend backend, Predicate<TypeNode> which, Function<Column, Column> change) {
    return forEach(
        node -> (node.isField() || !node.isNested()) && which.test(node),
        path -> Edit.modify(backend, path, change, null));
  }

  public static Edit dropAll(Predicate<TypeNode> which) {
    return forEach(node -> node.isField() && which.test(node), Edit::drop);
  }

  public static Edit renameAll(Function<TypeNode, String> name) {
    return planned(
        (root, names) -> {
          List<Edit> edits = new ArrayList<>();
          renameWithin(root, name, names, edits);
          return edits;
        });
  }

  private static Edit forEach(Predicate<TypeNode> which, Function<FieldPath, Edit> edit) {
    return planned(
        (root, names) -> {
          List<Edit> edits = new ArrayList<>();
          root.visit(
              node -> {
                if (isKeys(node)) {
                  return false;
                }
                boolean chosen = which.test(node);
                if (chosen) {
                  edits.add(edit.apply(node.route()));
                }
                return !chosen;
              });
          return edits;
        });
  }

  private static Edit planned(BiFunction<TypeNode, Names, List<Edit>> planner) {
    return new Edit(
        new FieldPath(List.of()),
        new Edit.Planned(
            row -> planner.apply(Limits.checkLevels((StructType) row.type()), row.names().rule())));
  }

  private static boolean isKeys(TypeNode node) {
    return node.segment() instanceof Segment.Keys;
  }

  /** Asks for names parents first, but renames children first, while their paths still hold. */
  private static void renameWithin(
      TypeNode parent, Function<TypeNode, String> name, Names names, List<Edit> edits) {
    List<OutputColumn> fields = new ArrayList<>();
    for (TypeNode child : parent.children()) {
      if (child.isField()) {
        fields.add(
            new OutputColumn(Arguments.given(name.apply(child), child.path(), "new name"), child));
      }
      if (!isKeys(child)) {
        renameWithin(child, name, names, edits);
      }
    }
    if (!fields.stream().allMatch(BulkPlanner::keepsName)) {
      rename(parent, fields, names, edits);
    }
  }

  private static boolean keepsName(OutputColumn field) {
    return field.name().equals(field.source().name());
  }

  private static void rename(
      TypeNode struct, List<OutputColumn> fields, Names names, List<Edit> edits) {
    NameIndex before = struct.names(names);
    NameIndex after = new NameIndex(fields.stream().map(OutputColumn::name).toList(), names);
    List<Edit> later = new ArrayList<>();
    for (OutputColumn field : fields) {
      if (keepsName(field)) {
        continue;
      }
      TypeNode source = field.source();
      List<Integer> alike = after.matches(field.name());
      if (alike.size() > 1) {
        throw field.collision(
            fields.get(alike.get(alike.get(0) == source.position() ? 1 : 0)),
            PathException::new,
            "Give them different names, or drop one first.");
      }
      if (List.of(source.position()).containsAll(before.matches(field.name()))) {
        edits.add(Edit.rename(source.route(), field.name()));
        continue;
      }
      // A sibling has yet to give up the name, so the field waits under one that no field has.
      String aside = "__structwright_" + source.position() + "_";
      while (!before.matches(aside).isEmpty() || !after.matches(aside).isEmpty()) {
        aside += "_";
      }
      edits.add(Edit.rename(source.route(), aside));
      later.add(Edit.rename(struct.route().append(FieldPath.of(aside)), field.name()));
    }
    edits.addAll(later);
  }
}
