package dev.structwright.internal.connect.edit;

import dev.structwright.internal.connect.column.Rows;
import dev.structwright.internal.connect.column.Scope;
import dev.structwright.internal.connect.column.Server;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.plan.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Makes a list of edits as one projection, after one for each layer of values that are read twice.
 */
public final class RowEdits {
  private final Rows input;
  private final Names names;
  private final TypeProbes types;
  private final List<Edit> edits;

  /**
   * What each of the first edits stands for. It is kept, because a bulk edit calls the user's
   * functions.
   */
  private final List<List<Edit>> planned = new ArrayList<>();

  private @Nullable Dataset<Row> result;

  private RowEdits(Dataset<?> rows, List<Edit> edits) {
    this.input = new Rows(rows);
    this.names = Names.of(rows);
    this.types = new TypeProbes(input.dataset());
    this.edits = edits;
  }

  public static Dataset<Row> applyAll(Dataset<?> rows, List<Edit> edits) {
    return Server.analyzed(() -> new RowEdits(rows, edits).apply());
  }

  private Dataset<Row> apply() {
    for (pass(); types.isGuessing(); pass()) {
      types.ask();
    }
    return Objects.requireNonNull(result);
  }

  private void pass() {
    Scope scope = Scope.ofRow();
    Members row =
        Members.ofRow(input.schema(), input.columns(), new Level(scope, names, types, null));
    for (int i = 0; i < edits.size(); i++) {
      int index = i;
      types.attempt(
          () -> plain(index, row).forEach(edit -> types.attempt(() -> EditWalk.apply(edit, row))));
    }
    types.attempt(
        () -> {
          Column[] columns = row.columns(input::output);
          result = types.isGuessing() ? null : scope.select(input, columns);
        });
  }

  private List<Edit> plain(int index, Members row) {
    if (index < planned.size()) {
      return planned.get(index);
    }
    List<Edit> plain = edits.get(index).plain(row);
    if (!types.isGuessing()) {
      planned.add(plain);
    }
    return plain;
  }
}
