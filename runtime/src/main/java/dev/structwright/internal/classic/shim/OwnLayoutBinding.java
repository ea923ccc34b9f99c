package dev.structwright.internal.classic.shim;

import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Remembers an encoder as it is bound to the record's own columns. Spark binds it anew for every
 * typed Dataset, by a run of the analyzer that costs about a millisecond.
 */
final class OwnLayoutBinding<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private transient volatile @Nullable ExpressionEncoder<T> bound;

  /**
   * Returns the result of {@code bind}, which runs only once for columns that match {@code own}.
   */
  ExpressionEncoder<T> get(
      StructType own, List<Attribute> columns, Supplier<ExpressionEncoder<T>> bind) {
    if (columns.size() != own.length()
        || !IntStream.range(0, own.length()).allMatch(i -> is(columns.get(i), own.fields()[i]))) {
      return bind.get();
    }
    ExpressionEncoder<T> known = bound;
    if (known == null) {
      known = bind.get();
      bound = known;
    }
    return known;
  }

  private static boolean is(Attribute column, StructField field) {
    return column.name().equals(field.name())
        && column.nullable() == field.nullable()
        && column.dataType().equals(field.dataType());
  }
}
