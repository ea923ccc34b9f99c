package dev.structwright.internal.classic.reshape;

import dev.structwright.SchemaException;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.codegen.Relabel;
import dev.structwright.internal.classic.codegen.Trees;
import dev.structwright.internal.classic.codegen.ValueNotes;
import dev.structwright.internal.classic.rule.Fence;
import dev.structwright.internal.classic.rule.Rules;
import dev.structwright.internal.classic.shim.Refusing;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Makes values the columns of a Dataset, in one projection. */
public final class Projection {
  private Projection() {}

  /** Returns {@code rows} with these columns. Their names must differ. */
  public static Dataset<Row> select(Dataset<?> rows, List<NamedValue> columns, String remedy) {
    requireDistinct(columns, Names.of(rows), remedy);
    Rules.installIn(rows.sparkSession());
    return Expressions.select(
        rows,
        columns.stream().map(each -> column(each.value(), each.name(), each.metadata())).toList());
  }

  /** Gives values the names, nullability and metadata of a schema. */
  static Dataset<Row> select(Dataset<?> rows, StructType schema, List<Expression> values) {
    Rules.installIn(rows.sparkSession());

    List<Expression> columns = new ArrayList<>();
    for (StructField field : schema.fields()) {
      Expression value = values.get(columns.size());
      columns.add(
          column(
              Relabel.loosened(value, value.dataType(), field.nullable()),
              field.name(),
              field.metadata()));
    }
    boolean checks =
        columns.stream().anyMatch(column -> Trees.any(column, Refusing.class::isInstance));
    return Expressions.select(checks ? Fence.after(rows) : rows, columns);
  }

  /** Refuses two outputs with one name, and names the sources of both. */
  public static void requireDistinct(List<NamedValue> outputs, Names names, String remedy) {
    Map<String, NamedValue> taken = new HashMap<>(outputs.size() * 2);
    for (NamedValue output : outputs) {
      NamedValue other = taken.putIfAbsent(names.key(output.name()), output);
      if (other != null) {
        throw new SchemaException(
            other.source(),
            "Both "
                + other.source()
                + " and "
                + output.source()
                + " would be named "
                + FieldPath.quote(other.name())
                + (other.name().equals(output.name()) ? ". " : ", as Spark ignores letter case. ")
                + remedy);
      }
    }
  }

  private static Expression column(Expression value, String name, Metadata labels) {
    return Expressions.column(value, name, ValueNotes.ofColumn(labels, value));
  }
}
