package dev.structwright.internal.connect.column;

import dev.structwright.internal.core.path.FieldPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;

/**
 * Selects the columns of a result. Mostly that is one plain select.
 *
 * @param columns are selected first, and compute every value
 * @param finish then gives those values their names and places
 */
record Projection(List<Column> columns, UnaryOperator<Dataset<Row>> finish) {
  /** Takes the columns as {@link Rows#output} gives them. */
  static Projection of(Rows input, List<Column> outputs) {
    Projection inPlace = input.sharesNames() ? inPlace(input, outputs) : null;
    if (inPlace != null) {
      return inPlace;
    }
    return outputs.stream().anyMatch(Projection::readsAColumnInALoop)
        ? unshadowed(input, outputs)
        : new Projection(outputs, rows -> rows);
  }

  static Dataset<Row> select(Dataset<?> rows, List<Column> columns) {
    return rows.select(columns.toArray(Column[]::new));
  }

  private static boolean readsAColumnInALoop(Column output) {
    return Trees.has(output, (node, place) -> place.inLambda() && Nodes.mayNameAColumn(node));
  }

  /**
   * Inside a loop, Spark takes a name for an earlier output of the same select before it looks at
   * the input. So the outputs that have an input's name get it only in a second select.
   */
  private static Projection unshadowed(Rows input, List<Column> outputs) {
    List<Column> first = new ArrayList<>();
    List<Column> second = new ArrayList<>();
    for (Column output : outputs) {
      String name = Nodes.givenName(output);
      if (name == null || input.named(name).isEmpty()) {
        first.add(output);
        second.add(name == null ? output : FieldPath.column(name));
      } else {
        String aside = Nodes.newName("output");
        first.add(output.as(aside));
        second.add(functions.col(aside).as(name));
      }
    }
    return new Projection(first, rows -> select(rows, second));
  }

  /**
   * Columns that share a name, as after a join, cannot be selected. A copy of one is no longer
   * known by its table's alias or its Dataset, so this leaves them alone and changes the others
   * around them. It gives null unless the result only replaces and drops other columns, and adds
   * some last.
   */
  private static @Nullable Projection inPlace(Rows input, List<Column> outputs) {
    List<Column> first = new ArrayList<>(List.of(functions.col("*")));
    Map<String, Column> replaced = new HashMap<>();
    Map<String, Metadata> labels = new HashMap<>();
    List<String> dropped = new ArrayList<>();
    String[] names = input.schema().fieldNames();
    int next = 0;
    for (int i = 0; i < names.length; i++) {
      Column output = next < outputs.size() ? outputs.get(next) : null;
      if (output != null && Nodes.isSame(output, input.unchanged(i))) {
        next++;
      } else if (input.isShared(names[i])) {
        return null;
      } else if (output != null && names[i].equals(Nodes.givenName(output))) {
        Metadata metadata = Nodes.givenMetadata(output);
        // Spark gives a replaced column no metadata, and can then set that only under a plain name.
        if (metadata == null
            ? Nodes.mayBePath(Nodes.unnamed(output))
            : !FieldPath.quote(names[i]).equals(names[i])) {
          return null;
        }
        String aside = Nodes.newName("output");
        first.add(output.as(aside));
        replaced.put(names[i], functions.col(aside));
        if (metadata != null) {
          labels.put(names[i], metadata);
        }
        next++;
      } else {
        dropped.add(names[i]);
      }
    }
    for (Column added : outputs.subList(next, outputs.size())) {
      String name = Nodes.givenName(added);
      if (name == null || !input.named(name).isEmpty()) {
        return null;
      }
      first.add(added);
    }
    return new Projection(
        first,
        rows -> {
          Dataset<Row> all = rows.withColumns(replaced).drop(dropped.toArray(String[]::new));
          for (Map.Entry<String, Metadata> label : labels.entrySet()) {
            all = all.withMetadata(label.getKey(), label.getValue());
          }
          return all.select(all.colRegex("`" + Nodes.NO_NEW_NAME + "`"));
        });
  }
}
