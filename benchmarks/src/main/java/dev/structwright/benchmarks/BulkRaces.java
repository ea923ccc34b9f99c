package dev.structwright.benchmarks;

import dev.structwright.edit.Edits;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.IntegerType;

/** Planning thousands of edits. */
final class BulkRaces {
  private BulkRaces() {}

  /** Races {@code modifyAll} over 5,000 leaves against the same edits, listed one by one. */
  static List<Runner> everyLeaf(Lab lab) {
    Leaves leaves = Leaves.of(lab, lab.size(50));
    return List.of(
        Runner.planning(
            "ours",
            () ->
                Edits.of(leaves.rows())
                    .modifyAll(field -> field.type() instanceof IntegerType, n -> n.plus(1))
                    .apply()),
        Runner.planning(
            "listed",
            () -> {
              Edits edits = Edits.of(leaves.rows());
              for (String path : leaves.paths()) {
                edits = edits.modify(path, n -> n.plus(1));
              }
              return edits.apply();
            }));
  }

  /**
   * Plans {@code count} edits, no two with the same function. One runner edits as many leaves once
   * each. The other edits 50 fields again and again, so it must learn the type of every result.
   */
  static List<Runner> distinct(Lab lab, int count) {
    Leaves leaves = Leaves.of(lab, count / Leaves.PER_COLUMN);
    Dataset<Row> deep = EditRaces.deep(lab.spark(), 100).localCheckpoint();
    return List.of(
        Runner.planning("once", () -> distinct(leaves.rows(), count, leaves.paths()::get)),
        Runner.planning("again", () -> distinct(deep, count, EditRaces::editedField)));
  }

  private static Dataset<Row> distinct(Dataset<Row> rows, int count, IntFunction<String> path) {
    Edits edits = Edits.of(rows);
    for (int i = 0; i < count; i++) {
      int amount = i;
      edits = edits.modify(path.apply(i), n -> n.plus(amount));
    }
    return edits.apply();
  }
}
