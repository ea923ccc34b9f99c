package dev.structwright.internal.core.plan;

import dev.structwright.SchemaException;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/** Plans {@code flatten}: it walks a schema to its leaves, and names each one by its path. */
public final class FlattenPlanner {
  /** The options that are either on or off. */
  public enum Switch {
    EXPLODE_ARRAYS,
    EXPLODE_MAPS,
    LEVEL_ORDER,
    SAFE_NAMES
  }

  /** What the user has chosen. */
  public record Options(String separator, int maxDepth, Set<Switch> switches) {}

  private record Leaf(OutputColumn column, int depth) {}

  private final Options options;
  private final List<TypeNode> exploded = new ArrayList<>();
  private final List<Leaf> leaves = new ArrayList<>();

  private FlattenPlanner(Options options) {
    this.options = options;
  }

  public static Reshaping plan(StructType schema, Options options, Names names) {
    FlattenPlanner planner = new FlattenPlanner(options);
    Limits.checkLevels(schema).children().forEach(column -> planner.add(column, column.name(), 0));
    if (planner.has(Switch.LEVEL_ORDER)) {
      planner.leaves.sort(Comparator.comparingInt(Leaf::depth));
    }
    List<OutputColumn> columns = planner.leaves.stream().map(Leaf::column).toList();
    String remedy = "Rename one of them first, or flatten with another separator.";
    return new Reshaping.Select(
        List.copyOf(planner.exploded), true, OutputColumn.distinct(columns, names, remedy));
  }

  private boolean has(Switch option) {
    return options.switches().contains(option);
  }

  private void add(TypeNode value, String name, int depth) {
    DataType type = value.type();
    boolean explodes =
        (type instanceof ArrayType && has(Switch.EXPLODE_ARRAYS))
            || (type instanceof MapType && has(Switch.EXPLODE_MAPS));
    if (depth >= options.maxDepth() || !(explodes || type instanceof StructType)) {
      String chosen = has(Switch.SAFE_NAMES) ? safe(name, value) : name;
      leaves.add(new Leaf(new OutputColumn(chosen, value), depth));
      Limits.checkColumns(leaves.size(), value.path());
      return;
    }
    if (explodes) {
      exploded.add(value);
    }
    if (type instanceof ArrayType) {
      add(value.children().get(0), name, depth);
    } else {
      OutputColumn.childrenOf(value)
          .forEach(part -> add(part.source(), name + options.separator() + part.name(), depth + 1));
    }
  }

  private static String safe(String name, TypeNode value) {
    String safe =
        name.replace(".", "__")
            .replace("$", "__")
            .replace("-", "minus__")
            .replace("+", "plus__")
            .replace(" ", "");
    if (safe.isEmpty()) {
      throw new SchemaException(
          value.path(),
          "Nothing is left of the name '"
              + name
              + "' once it is made safe. Rename the column first.");
    }
    return safe;
  }
}
