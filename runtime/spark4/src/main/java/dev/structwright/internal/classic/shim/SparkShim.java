package dev.structwright.internal.classic.shim;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.analysis.GetColumnByOrdinal;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.classic.ColumnNodeToExpressionConverter$;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** What Spark 4 does in its own way. */
public final class SparkShim {

  private SparkShim() {}

  public static Column column(Expression expression) {
    return ExpressionUtils.column(expression);
  }

  /** Converts at once: {@code ExpressionUtils.expression} gives a leaf that hides the tree. */
  public static Expression expression(Column column) {
    return ColumnNodeToExpressionConverter$.MODULE$.apply(column.node());
  }

  /** Returns the session's extensions, or null if it plans elsewhere. */
  public static @Nullable SparkSessionExtensions extensions(SparkSession session) {
    return session instanceof org.apache.spark.sql.classic.SparkSession classic
        ? classic.extensions()
        : null;
  }

  public static <T> Encoder<T> encoder(RowMapping mapping) {
    AgnosticRecordEncoder<T> agnostic = new AgnosticRecordEncoder<>(mapping);
    return new ExactEncoder<>(agnostic, mapping);
  }

  /** Spark's own encoder derives its schema from the serializer, and drops the metadata. */
  private static final class ExactEncoder<T> extends ExpressionEncoder<T> {
    private static final long serialVersionUID = 1L;

    ExactEncoder(AgnosticRecordEncoder<T> agnostic, RowMapping mapping) {
      super(
          agnostic,
          mapping.toStruct(new BoundReference(0, mapping.objectType(), true)),
          mapping.fromStruct(new GetColumnByOrdinal(0, mapping.schema())));
    }

    @Override
    public StructType schema() {
      return encoder().schema();
    }
  }
}
