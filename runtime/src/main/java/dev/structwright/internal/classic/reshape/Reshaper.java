package dev.structwright.internal.classic.reshape;

import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.codegen.TypedStruct;
import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.classic.rule.Fence;
import dev.structwright.internal.classic.rule.Rules;
import dev.structwright.internal.classic.shim.Refusing;
import dev.structwright.internal.core.plan.Binder;
import dev.structwright.internal.core.plan.OutputColumn;
import dev.structwright.internal.core.plan.Reshaping;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Runs a {@link Reshaping} as one projection, after one step for each explode. */
public final class Reshaper {
  private Reshaper() {}

  public static Dataset<Row> apply(Dataset<?> rows, Reshaping plan) {
    Rules.installIn(rows.sparkSession());
    List<Expression> stored = List.copyOf(Expressions.columns(rows));
    if (plan instanceof Reshaping.Bind bind) {
      return exactly(
          bind.schema(),
          new Conformer(Binder.Use.SELECT).fields(bind.columns(), stored::get),
          rows);
    }
    if (plan instanceof Reshaping.AsFlat flat) {
      return exactly(
          flat.record().flat(), new SpreadExpressions().columns(stored, flat.record(), ""), rows);
    }
    InputValues input = new InputValues(rows);
    List<Expression> columns = columns(plan, input);
    return Expressions.select(input.rows(), columns);
  }

  private static List<Expression> columns(Reshaping plan, InputValues input) {
    if (plan instanceof Reshaping.Nest nest) {
      StructField[] fields =
          nest.fields().stream()
              .map(field -> input.at(field.source()).asField(field.name()))
              .toArray(StructField[]::new);
      Expression struct =
          TypedStruct.of(
              new StructType(fields),
              nest.fields().stream().map(field -> input.at(field.source()).value()).toList());
      List<Expression> columns = new ArrayList<>(named(nest.kept(), input));
      columns.add(new DescribedValue(struct, Metadata.empty()).asColumn(nest.name()));
      return columns;
    }
    Reshaping.Select select =
        plan instanceof Reshaping.Replace replace ? replace.replacement() : (Reshaping.Select) plan;
    select.explodeAll(
        input::setAside, collection -> input.explode(collection, select.keepsEmpty()));
    return plan instanceof Reshaping.Replace replace
        ? FieldReplacement.columns(replace, input)
        : named(select.columns(), input);
  }

  private static List<Expression> named(List<OutputColumn> columns, InputValues input) {
    return columns.stream()
        .map(column -> input.at(column.source()).asColumn(column.name()))
        .toList();
  }

  /** Selects the values with the names, nullability and metadata of {@code schema}. */
  private static Dataset<Row> exactly(StructType schema, List<Expression> values, Dataset<?> rows) {
    List<Expression> columns = new ArrayList<>();
    for (StructField field : schema.fields()) {
      Expression value = values.get(columns.size());
      Expression loose = Relabel.loosened(value, field.nullable());
      columns.add(new DescribedValue(loose, field.metadata()).asColumn(field.name()));
    }
    boolean checks =
        columns.stream().anyMatch(column -> Trees.any(column, Refusing.class::isInstance));
    return Expressions.select(checks ? Fence.after(rows) : rows, columns);
  }
}
