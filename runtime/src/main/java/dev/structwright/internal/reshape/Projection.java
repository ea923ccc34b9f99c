package dev.structwright.internal.reshape;

import dev.structwright.internal.catalyst.Expressions;
import dev.structwright.internal.catalyst.Relabel;
import dev.structwright.internal.edit.Fields;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.EventTimeWatermark;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Gives values the names, nullability and metadata of a schema. */
final class Projection {
  private Projection() {}

  static Dataset<Row> select(
      Dataset<?> rows, Fields input, StructType schema, List<Expression> values) {
    List<Expression> columns = new ArrayList<>();
    for (StructField field : schema.fields()) {
      Expression value =
          Relabel.loosened(values.get(columns.size()), field.dataType(), field.nullable());
      columns.add(Expressions.alias(value, field.name(), withWatermark(field, input)));
    }
    return Expressions.select(rows, columns);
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
