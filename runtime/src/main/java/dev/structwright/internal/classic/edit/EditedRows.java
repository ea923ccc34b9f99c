package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.rule.Rules;
import dev.structwright.internal.core.path.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** The rows being edited. They are used to find the type of a value that is not yet resolved. */
final class EditedRows {

  /** A larger expression gets a column of its own when another edit reads it, and is not copied. */
  private static final int LARGEST_COPY = 200;

  /** Caches types, because each probe runs the analyzer and edits often repeat a value. */
  private final Map<Expression, StructField> probed = new HashMap<>();

  /** The values whose types may be asked for later, oldest first. */
  private final Deque<Expression> expected = new ArrayDeque<>();

  private final Set<ExprId> nullableColumns = new HashSet<>();
  private final Names names;

  private @Nullable Dataset<?> rows;

  EditedRows(Dataset<?> rows) {
    this.rows = rows;
    this.names = Names.of(rows);
    for (Attribute column : Expressions.columns(rows)) {
      if (column.nullable()) {
        nullableColumns.add(column.exprId());
      }
    }
  }

  /** Serves a single edit of a column, which never needs the type of the value it writes. */
  EditedRows() {
    this.names = Expressions.activeNames();
  }

  Names names() {
    return names;
  }

  /**
   * Returns {@code value} with each column as nullable as it is in the rows. A column taken with
   * {@code Dataset.col} before an outer join still claims to be non-null.
   */
  Expression current(Expression value) {
    return Trees.replace(
        value,
        node ->
            node instanceof AttributeReference column
                    && !column.nullable()
                    && nullableColumns.contains(column.exprId())
                ? column.withNullability(true)
                : null);
  }

  /** Returns a stand-in with the type and nullability of {@code value}. */
  Argument typeOf(Expression value) {

    StructField typed = describe(value);
    return new Argument(0, typed.dataType(), typed.nullable());
  }

  /** Notes that the type of {@code value} may be asked for. */
  void expect(Expression value) {
    if (!value.resolved()) {
      expected.add(value);
    }
  }

  /**
   * Returns the column that {@code value} would be. One probe takes as many other expected values
   * along as have been probed before. So thousands of types cost few runs of the analyzer, and a
   * single type does not cost the analysis of every edit.
   */
  StructField describe(Expression value) {
    if (value.resolved()) {
      return new StructField(
          "value", value.dataType(), value.nullable(), Expressions.metadataOf(value));
    }
    if (!probed.containsKey(value)) {
      Set<Expression> batch = new LinkedHashSet<>(List.of(value));
      while (batch.size() <= probed.size() && !expected.isEmpty()) {
        Expression other = expected.remove();
        if (!probed.containsKey(other)) {
          batch.add(other);
        }
      }
      try {
        learn(List.copyOf(batch));
      } catch (Exception failure) {
        // The fault may lie in a value that is never used, or in two that cannot stand together.
        learn(List.of(value));
      }
    }
    return Objects.requireNonNull(probed.get(value));
  }

  private void learn(List<Expression> values) {
    StructField[] fields = probe(values).schema().fields();
    for (int i = 0; i < values.size(); i++) {
      probed.put(values.get(i), fields[i]);
    }
  }

  /** Returns {@code value} if it is safe to repeat, and otherwise a new column that computes it. */
  Expression shared(Expression value) {
    if (Trees.isCheap(value) || (Trees.size(value) <= LARGEST_COPY && isDeterministic(value))) {
      return value;
    }
    return column(value);
  }

  /** Returns a new column that computes {@code value}. */
  Expression column(Expression value) {
    List<Expression> columns = new ArrayList<>(Expressions.columns(Objects.requireNonNull(rows)));
    columns.add(Expressions.alias(value, "__structwright_" + columns.size(), Metadata.empty()));
    Dataset<Row> wider = select(columns);
    rows = wider;
    return Expressions.columns(wider).get(columns.size() - 1);
  }

  private boolean isDeterministic(Expression value) {
    return probe(List.of(value)).queryExecution().analyzed() instanceof Project project
        && project.child().fastEquals(Objects.requireNonNull(rows).queryExecution().analyzed())
        && ((Expression) project.projectList().head()).deterministic();
  }

  private Dataset<Row> probe(List<Expression> values) {
    return select(
        values.stream().<Expression>map(value -> Expressions.alias(value, "value", null)).toList());
  }

  Dataset<Row> select(List<Expression> columns) {
    Rules.installIn(Objects.requireNonNull(rows).sparkSession());
    return Expressions.select(rows, columns);
  }
}
