package dev.structwright.internal.files.scan;

import dev.structwright.internal.files.FlatColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BasePredicate;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.FileSourceMetadataAttribute;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.PlanExpression;
import org.apache.spark.sql.catalyst.expressions.Predicate$;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Tests a query's filter on a file's partition folders, so that the file can be skipped. */
final class FolderFilter {
  private final StructType schema;
  private final List<FlatColumn> keys;
  private final List<FlatColumn> used = new ArrayList<>();
  private final Expression bound;
  private boolean needsRows;
  private @Nullable BasePredicate predicate;

  /** Binds {@code filter}, which is over {@code schema}, to the partition columns {@code keys}. */
  FolderFilter(Expression filter, StructType schema, List<FlatColumn> keys) {
    this.schema = schema;
    this.keys = keys;
    this.bound = bind(filter);
  }

  private Expression bind(Expression node) {
    List<Integer> ordinals = ordinals(node);
    for (FlatColumn key : keys) {
      if (key.ordinals().equals(ordinals)) {
        used.add(key);
        return new BoundReference(used.size() - 1, key.type(), true);
      }
    }
    needsRows |= node instanceof Attribute || node instanceof PlanExpression;
    return node.mapChildren(this::bind);
  }

  /** Returns the ordinals that lead to the field that {@code node} reads, or else an empty list. */
  private List<Integer> ordinals(Expression node) {
    if (node instanceof GetStructField field) {
      List<Integer> parent = ordinals(field.child());
      return parent.isEmpty()
          ? parent
          : Stream.concat(parent.stream(), Stream.of(field.ordinal())).toList();
    }
    // Skip the fields of _metadata, because one may have the same name as a record's column.
    if (node instanceof Attribute column
        && !column
            .metadata()
            .contains(FileSourceMetadataAttribute.FILE_SOURCE_METADATA_COL_ATTR_KEY())) {
      int ordinal = List.of(schema.fieldNames()).indexOf(column.name());
      return ordinal < 0 ? List.of() : List.of(ordinal);
    }
    return List.of();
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
    Object[] row = used.stream().map(FlatColumn::name).map(values::get).toArray();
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
