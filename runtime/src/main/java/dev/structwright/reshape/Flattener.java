package dev.structwright.reshape;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.reshape.NamedValue;
import dev.structwright.internal.classic.reshape.Projection;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.reshape.FlattenOptions.Switch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/**
 * Walks a schema to its leaves. Only an exploded array or map adds a step before the projection.
 */
final class Flattener {
  private record Leaf(NamedValue output, int depth) {}

  private final FlattenOptions options;
  private final Exploder exploder;
  private final List<Leaf> leaves = new ArrayList<>();

  private Flattener(Dataset<?> rows, FlattenOptions options) {
    this.options = options;
    this.exploder = new Exploder(rows, true);
  }

  static Dataset<Row> flatten(Dataset<?> rows, FlattenOptions options) {
    Flattener flattener = new Flattener(rows, options);
    for (NamedValue column : NamedValue.columnsOf(rows)) {
      Limits.checkLevels(column.name(), column.type());
      flattener.add(column, column.name(), 0);
    }
    if (options.has(Switch.LEVEL_ORDER)) {
      flattener.leaves.sort(Comparator.comparingInt(Leaf::depth));
    }
    return Projection.select(
        flattener.exploder.rows(),
        flattener.leaves.stream().map(Leaf::output).toList(),
        "Rename one of them first, or flatten with another separator.");
  }

  private void add(NamedValue value, String name, int depth) {
    DataType type = value.type();
    boolean opens = depth < options.maxDepth;
    if (opens && type instanceof StructType) {
      addAll(value.fields(), name, depth);
    } else if (opens && type instanceof ArrayType && options.has(Switch.EXPLODE_ARRAYS)) {
      add(exploder.explode(value).get(0), name, depth);
    } else if (opens && type instanceof MapType && options.has(Switch.EXPLODE_MAPS)) {
      addAll(exploder.explode(value), name, depth);
    } else {
      leaves.add(
          new Leaf(value.named(options.has(Switch.SAFE_NAMES) ? safe(name, value) : name), depth));
      Limits.checkColumns(leaves.size(), value.source());
    }
  }

  private void addAll(List<NamedValue> parts, String parent, int depth) {
    for (NamedValue part : parts) {
      add(part, parent + options.separator + part.name(), depth + 1);
    }
  }

  private static String safe(String name, NamedValue value) {
    String safe =
        name.replace(".", "__")
            .replace("$", "__")
            .replace("-", "minus__")
            .replace("+", "plus__")
            .replace(" ", "");
    if (safe.isEmpty()) {
      throw new SchemaException(
          value.source(),
          "Nothing is left of the name '"
              + name
              + "' once it is made safe. Rename the column first.");
    }
    return safe;
  }
}
