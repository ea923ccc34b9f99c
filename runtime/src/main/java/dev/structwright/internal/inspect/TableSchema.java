package dev.structwright.internal.inspect;

import dev.structwright.internal.core.schema.Problems;
import dev.structwright.internal.core.schema.TypeNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.types.CalendarIntervalType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.YearMonthIntervalType;

/** Loosens a schema to what the table formats accept. */
public final class TableSchema {
  private final Problems problems = new Problems("the schema");

  private TableSchema() {}

  public static StructType of(TypeNode schema) {
    TableSchema table = new TableSchema();
    DataType loosened = table.type(schema, false);
    table.problems.check("No table format stores this schema:", "");
    return (StructType) loosened;
  }

  /**
   * Delta takes {@code NOT NULL} only where it holds for the whole way from the row to the field.
   */
  private DataType type(TypeNode node, boolean mayBeNull) {
    DataType type = node.type();
    if (type instanceof DayTimeIntervalType
        || type instanceof YearMonthIntervalType
        || type instanceof CalendarIntervalType) {
      problems.add(node.path(), "is an interval. Store it as a number or as text, with @Convert.");
    } else if (type instanceof NullType
        || (type instanceof StructType struct && struct.fields().length == 0)) {
      problems.add(node.path(), "can hold no value. Give it a type with content, or leave it out.");
    }
    List<StructField> parts = new ArrayList<>();
    for (TypeNode child : node.children()) {
      boolean nullable = mayBeNull || child.nullable() || !child.isField();
      parts.add(
          new StructField(child.name(), type(child, nullable), nullable, child.field().metadata()));
    }
    return node.with(parts);
  }
}
