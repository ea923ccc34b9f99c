package dev.structwright.internal.classic.shim;

import dev.structwright.internal.core.plan.Described;
import dev.structwright.internal.encode.SlotHandle;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.analysis.Analyzer;
import org.apache.spark.sql.catalyst.analysis.GetColumnByOrdinal;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.reflect.ClassTag$;

/** Makes the calls that differ between Spark versions, for Spark 3.5. */
public final class SparkShim {

  private SparkShim() {}

  public static Column column(Expression expression) {
    return new Column(expression);
  }

  public static Expression expression(Column column) {
    return column.expr();
  }

  /** Spark 3.5 does not track this. */
  public static boolean mayThrow(Expression expression) {
    return false;
  }

  public static SparkSessionExtensions extensions(SparkSession session) {
    return session.extensions();
  }

  public static <T> Encoder<T> encoder(RowMapping mapping) {
    return new ExactEncoder<>(mapping);
  }

  /** Keeps the exact schema. Spark's encoder derives one from the serializer, without metadata. */
  private static final class ExactEncoder<T> extends ExpressionEncoder<T> implements Described {
    private static final long serialVersionUID = 1L;

    private final OwnLayoutBinding<T> binding = new OwnLayoutBinding<>();

    private final @Nullable StructType exact;
    private final SlotHandle described;

    ExactEncoder(RowMapping mapping) {
      super(
          mapping.toStruct(new BoundReference(0, mapping.objectType(), true)),
          mapping.fromStruct(new GetColumnByOrdinal(0, mapping.dataType())),
          ClassTag$.MODULE$.apply(mapping.recordClass()));
      this.exact = mapping.schema();
      this.described = mapping.described();
    }

    @Override
    public SlotHandle described() {
      return described;
    }

    @Override
    public ExpressionEncoder<T> resolveAndBind(Seq<Attribute> columns, Analyzer analyzer) {
      return binding.get(
          schema(), Seqs.list(columns), () -> super.resolveAndBind(columns, analyzer));
    }

    @Override
    public StructType schema() {
      // Spark's constructor calls this before the field is set.
      return exact == null ? super.schema() : exact;
    }
  }
}
