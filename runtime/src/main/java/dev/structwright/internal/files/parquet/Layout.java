package dev.structwright.internal.files.parquet;

import dev.structwright.internal.files.value.Cell;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

/**
 * How the files with one schema are read.
 *
 * @param request what Spark's reader is asked for, under the file's names
 * @param folders the columns that the names of folders give instead
 * @param values the record's fields, made of the folders' values and then a row of {@code request}
 * @param origins the same, for whole batches
 * @param leaves the file's column for each field that a filter can name, by that name
 * @param ownColumns the record's flat columns that the file holds itself
 * @param reusable false if it rests on what the file holds, and not on its schema alone
 */
record Layout(
    StructType request,
    List<Cell> folders,
    List<Expression> values,
    List<Origin> origins,
    Map<String, FilterColumn> leaves,
    Set<String> ownColumns,
    boolean reusable) {

  /** A primitive column outside any list or map, and the type that the record has for it. */
  record FilterColumn(FileColumn column, DataType wanted) {}
}
