package dev.structwright.internal.files.parquet;

import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.schema.Shape;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * How Parquet files with one schema are read into the record.
 *
 * @param request the columns that Spark's reader is asked for, under the file's names
 * @param folders the columns that come from partition folders instead
 * @param bindings how each field is made of the folders' values followed by {@code request}
 * @param values the same as expressions
 * @param leaves the file's column for each field that a filter can name, by that name
 * @param ownColumns the record's flat columns that the file holds itself
 * @param reusable whether it depends on the schema alone, and so fits other files with that schema
 */
record Layout(
    StructType request,
    List<StructField> folders,
    List<Binding> bindings,
    List<Expression> values,
    Map<String, FilterColumn> leaves,
    Set<String> ownColumns,
    boolean reusable) {

  /**
   * A primitive column outside any list or map, and the shape that the record has for it.
   *
   * @param hasDefault whether a null in the file is another value in the record
   */
  record FilterColumn(FileColumn column, Shape wanted, boolean hasDefault) {}
}
