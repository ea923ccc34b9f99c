package dev.structwright.internal.files.scan;

import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.files.value.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BasePredicate;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.FileSourceMetadataAttribute;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.PlanExpression;
import org.apache.spark.sql.catalyst.expressions.Predicate$;
import org.jspecify.annotations.Nullable;

/** Tests a query's filter on a file's partition folders, so that the file can be skipped. */
final class FolderFilter {
  private final List<Cell> keys;
  private final List<Cell> used = new ArrayList<>();
  private final Expression bound;
  private boolean needsRows;
  private @Nullable BasePredicate predicate;

  /** Binds {@code filter} to the partition columns {@code keys}. */
  FolderFilter(Expression filter, List<Cell> keys) {
    this.keys = keys;
    this.bound = bind(filter);
  }

  private Expression bind(Expression node) {
    String path = path(node);
    for (Cell key : keys) {
      if (key.path().equals(path)) {
        used.add(key);
        return new BoundReference(used.size() - 1, key.dataType(), true);
      }
    }
    needsRows |= node instanceof Attribute || node instanceof PlanExpression;
    return node.mapChildren(this::bind);
  }

  /** Returns the path of the field that {@code node} reads, or else null. */
  private static @Nullable String path(Expression node) {
    if (node instanceof GetStructField field) {
      String parent = path(field.child());
      String name = field.childSchema().fields()[field.ordinal()].name();
      return parent == null ? null : FieldPath.child(parent, name);
    }
    // Skip the fields of _metadata, because one may have the same name as a record's column.
    String marker = FileSourceMetadataAttribute.FILE_SOURCE_METADATA_COL_ATTR_KEY();
    return node instanceof Attribute column && !column.metadata().contains(marker)
        ? FieldPath.quote(column.name())
        : null;
  }

  /** Tells whether no row passes in a file whose folders give {@code values}. */
  boolean rulesOut(Map<String, @Nullable Object> values) {
    if (needsRows || !used.stream().allMatch(key -> values.containsKey(key.name()))) {
      return false;
    }
    if (predicate == null) {
      predicate = Predicate$.MODULE$.createInterpreted(bound);
      predicate.initialize(0);
    }
    Object[] row = used.stream().map(Cell::name).map(values::get).toArray();
    return !predicate.eval(new GenericInternalRow(row));
  }

  /** Works like {@link #rulesOut}, but keeps the file if the filter throws. */
  boolean surelyRulesOut(Map<String, @Nullable Object> values) {
    try {
      return rulesOut(values);
    } catch (Exception e) {
      // Spark applies this filter to the rows too, where an earlier one may prevent the error.
      return false;
    }
  }
}
