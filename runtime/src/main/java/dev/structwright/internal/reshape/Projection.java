package dev.structwright.internal.reshape;

import dev.structwright.SchemaException;
import dev.structwright.internal.catalyst.Expressions;
import dev.structwright.internal.catalyst.Relabel;
import dev.structwright.internal.edit.Fields;
import dev.structwright.internal.path.FieldPath;
import dev.structwright.internal.path.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.EventTimeWatermark;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Makes values the columns of a Dataset, in one projection. */
public final class Projection {
  private Projection() {}

  /** Returns {@code rows} with these columns. Their names must differ. */
  public static Dataset<Row> select(Dataset<?> rows, List<Output> columns, String remedy) {
    requireDistinct(columns, Names.of(rows), remedy);
    return Expressions.select(
        rows,
        columns.stream()
            .map(each -> Expressions.column(each.value(), each.name(), each.metadata()))
            .toList());
  }

  /** Gives values the names, nullability and metadata of a schema. */
  static Dataset<Row> select(
      Dataset<?> rows, Fields input, StructType schema, List<Expression> values) {
    List<Expression> columns = new ArrayList<>();
    for (StructField field : schema.fields()) {
      Expression value =
          Relabel.loosened(values.get(columns.size()), field.dataType(), field.nullable());
      columns.add(Expressions.column(value, field.name(), withWatermark(field, input)));
    }
    return Expressions.select(rows, columns);
  }

  /** Refuses two outputs with one name, and names the sources of both. */
  public static void requireDistinct(List<Output> outputs, Names names, String remedy) {
    Map<String, Output> taken = new HashMap<>(outputs.size() * 2);
    for (Output output : outputs) {
      Output other = taken.putIfAbsent(names.key(output.name()), output);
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

  /** A stream's watermark lives in its column's metadata, and would be lost with it. */
  private static Metadata withWatermark(StructField field, Fields input) {
    String key = EventTimeWatermark.delayKey();
    for (int position : input.matches(field.name())) {
      if (input.value(position) instanceof Attribute column && column.metadata().contains(key)) {
        return new MetadataBuilder()
            .withMetadata(field.metadata())
            .putLong(key, column.metadata().getLong(key))
            .build();
      }
    }
    return field.metadata();
  }
}
