package dev.structwright.internal.classic.edit;

import dev.structwright.internal.classic.codegen.Argument;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.rule.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.types.Metadata;
import org.jspecify.annotations.Nullable;

/** The rows being edited. They are used to find the type of a value that is not yet resolved. */
final class EditedRows {
  /** Serves a single edit of a column, which never needs the type of the value it writes. */
  static final EditedRows NONE = new EditedRows(null);

  /** A larger expression gets a column of its own when another edit reads it, and is not copied. */
  private static final int LARGEST_COPY = 200;

  /** Caches types, because each probe runs the analyzer and edits often repeat a value. */
  private final Map<Expression, Expression> probed = new HashMap<>();

  private @Nullable Dataset<?> rows;

  EditedRows(@Nullable Dataset<?> rows) {
    this.rows = rows;
  }

  /**
   * Returns {@code value} with each column as nullable as it is in the rows. A column taken with
   * {@code Dataset.col} before an outer join still claims to be non-null.
   */
  Expression current(Expression value) {
    Dataset<?> known = rows;
    if (known == null) {
      return value;
    }
    return Trees.replace(
        value,
        node ->
            node instanceof AttributeReference column
                    && !column.nullable()
                    && Expressions.columns(known).stream()
                        .anyMatch(now -> now.nullable() && now.exprId().equals(column.exprId()))
                ? column.withNullability(true)
                : null);
  }

  /** Returns a stand-in with the type and nullability of {@code value}. */
  Argument typeOf(Expression value) {
    Expression typed =
        value.resolved()
            ? value
            : probed.computeIfAbsent(value, unknown -> Expressions.columns(probe(unknown)).get(0));
    return new Argument(0, typed.dataType(), typed.nullable());
  }

  /** Returns {@code value} if it is safe to repeat, and otherwise a new column that computes it. */
  Expression shared(Expression value) {
    if (Trees.isCheap(value) || (Trees.size(value) <= LARGEST_COPY && isDeterministic(value))) {
      return value;
    }
    List<Expression> columns = new ArrayList<>(Expressions.columns(Objects.requireNonNull(rows)));
    columns.add(Expressions.alias(value, "__structwright_" + columns.size(), Metadata.empty()));
    Dataset<Row> wider = select(columns);
    rows = wider;
    return Expressions.columns(wider).get(columns.size() - 1);
  }

  private boolean isDeterministic(Expression value) {
    return probe(value).queryExecution().analyzed() instanceof Project project
        && project.child().fastEquals(Objects.requireNonNull(rows).queryExecution().analyzed())
        && ((Expression) project.projectList().head()).deterministic();
  }

  private Dataset<Row> probe(Expression value) {
    return select(List.of(Expressions.alias(value, "value", null)));
  }

  Dataset<Row> select(List<Expression> columns) {
    Rules.installIn(Objects.requireNonNull(rows).sparkSession());
    return Expressions.select(rows, columns);
  }
}
