package dev.structwright.internal.connect.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;

/**
 * Keeps checks behind the steps that came before them, so that a row which those removed is never
 * refused. Spark moves a later filter down as far as the columns that it reads, and a filter on a
 * checked column has the check inside it. So every check reads a column that an explode of one
 * element makes. Filters on other columns still pass.
 *
 * <p>Spark would not prune nested fields through that explode, so they are picked before it.
 */
final class Gate {
  /** Is part of every refusal's message, until the gate's column takes its place. */
  static final Column MARK = functions.lit("");

  private final Rows input;
  private final String name = Nodes.newName("gate");
  private final Map<Object, Column> pickedAs = new HashMap<>();
  private final List<Column> before = new ArrayList<>(List.of(functions.col("*")));

  Gate(Rows input) {
    this.input = input;
  }

  /** Whether {@code column} may refuse a row. */
  static boolean checks(Column column) {
    return Trees.has(column, (node, place) -> Nodes.isSame(node, MARK));
  }

  /** Returns {@code column} as it is computed after the gate. */
  Column behind(Column column) {
    return Trees.replace(
        column,
        (node, place) -> {
          if (Nodes.isSame(node, MARK)) {
            return functions.col(name);
          }
          Nodes.Picks picks = Nodes.picks(Nodes.testedForNull(node));
          boolean isNested = input.has(picks.source()) && !Nodes.isSame(node, picks.source());
          return isNested && !place.takesName()
              ? pickedAs.computeIfAbsent(Trees.key(node), key -> picked(node))
              : null;
        });
  }

  private Column picked(Column value) {
    String column = Nodes.newName("picked");
    before.add(value.as(column));
    return functions.col(column);
  }

  /** Returns the rows after the gate. Call it once all columns are {@link #behind} it. */
  Dataset<?> rows() {
    return input
        .dataset()
        .select(before.toArray(Column[]::new))
        .select(functions.col("*"), functions.explode(functions.array(functions.lit(""))).as(name));
  }
}
