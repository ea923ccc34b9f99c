package dev.structwright.internal.rule;

import dev.structwright.internal.catalyst.Expressions;
import dev.structwright.internal.catalyst.PassThrough;
import dev.structwright.internal.catalyst.Seqs;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.DataType;

/** A value with the type and nullability that the analyzer found, whatever it is later made of. */
final class Settled extends PassThrough {
  private static final long serialVersionUID = 1L;

  private final DataType type;
  private final boolean nullable;

  private Settled(Expression value, DataType type, boolean nullable) {
    super(value);
    this.type = type;
    this.nullable = nullable;
  }

  /**
   * Returns {@code rows} with the schema of {@code analyzed}, which has the same values. A write to
   * a table with non-null columns checks its input's nullability again after each rule.
   */
  static LogicalPlan like(LogicalPlan analyzed, LogicalPlan rows) {
    return Plans.project(
        Seqs.list(analyzed.output()).stream()
            .map(
                column ->
                    column.nullable() && column.dataType() instanceof AtomicType
                        ? column
                        : Expressions.alias(
                            new Settled(column, column.dataType(), column.nullable()),
                            column.name(),
                            column.metadata()))
            .toList(),
        rows);
  }

  @Override
  public DataType dataType() {
    return type;
  }

  @Override
  public boolean nullable() {
    return nullable;
  }

  @Override
  protected Expression withChildren(List<Expression> children) {
    return new Settled(children.get(0), type, nullable);
  }

  @Override
  protected List<?> options() {
    return List.of(type, nullable);
  }

  @Override
  public String prettyName() {
    return "settled";
  }
}
