package dev.structwright.internal.connect.reshape;

import dev.structwright.internal.connect.column.Fields;
import dev.structwright.internal.connect.column.Refusal;
import dev.structwright.internal.connect.column.Rows;
import dev.structwright.internal.connect.column.Scope;
import dev.structwright.internal.connect.column.Server;
import dev.structwright.internal.connect.column.Value;
import dev.structwright.internal.connect.conform.Conformer;
import dev.structwright.internal.core.plan.Reshaping;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Runs a {@link Reshaping} as one projection, after one step for each explode. */
public final class Reshaper {
  private final Rows input;
  private final Scope scope = Scope.ofRow();

  private Reshaper(Dataset<?> rows) {
    this.input = new Rows(rows);
  }

  public static Dataset<Row> apply(Dataset<?> rows, Reshaping plan) {
    return Server.analyzed(() -> new Reshaper(rows).apply(plan));
  }

  /**
   * Returns rows of one column, which raises {@code refusal} for a null. Spark still takes it for
   * nullable.
   */
  public static Dataset<Row> required(Dataset<Row> values, Refusal refusal) {
    Rows input = new Rows(values);
    Column checked = functions.coalesce(input.columns().get(0).column(), refusal.raised());
    return Scope.ofRow().select(input, new Column[] {checked.as(input.schema().fieldNames()[0])});
  }

  private Dataset<Row> apply(Reshaping plan) {
    if (plan instanceof Reshaping.Bind bind) {
      return exactly(bind.schema(), new Conformer(scope).fields(bind.columns(), input.columns()));
    }
    if (plan instanceof Reshaping.AsFlat flat) {
      return exactly(flat.record().flat(), SpreadValues.of(input.columns(), flat.record(), scope));
    }
    InputValues values = new InputValues(input);
    List<Fields.Part> columns = columns(plan, values);
    return values.rows().select(outputs(columns));
  }

  private List<Fields.Part> columns(Reshaping plan, InputValues values) {
    if (plan instanceof Reshaping.Nest nest) {
      List<Fields.Part> columns = new ArrayList<>(values.named(nest.kept()));
      columns.add(
          new Fields.Part(
              nest.name(), Fields.struct(values.named(nest.fields())), Metadata.empty()));
      return columns;
    }
    Reshaping.Select select =
        plan instanceof Reshaping.Replace replace ? replace.replacement() : (Reshaping.Select) plan;
    select.explodeAll(
        values::setAside, collection -> values.explode(collection, select.keepsEmpty()));
    return plan instanceof Reshaping.Replace replace
        ? new FieldReplacement(replace, values).columns(input.columns())
        : values.named(select.columns());
  }

  /** Selects the values with the names, nullability and metadata of {@code schema}. */
  private Dataset<Row> exactly(StructType schema, List<Value> values) {
    List<Fields.Part> columns = new ArrayList<>();
    for (StructField field : schema.fields()) {
      columns.add(
          new Fields.Part(
              field.name(),
              values.get(columns.size()).loosened(field.nullable()),
              field.metadata()));
    }
    return scope.select(input, outputs(columns));
  }

  private Column[] outputs(List<Fields.Part> columns) {
    return columns.stream().map(part -> input.output(part.asColumn())).toArray(Column[]::new);
  }
}
