package dev.structwright.internal.classic.shim;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.StructFieldsOperation;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructField;
import scala.Function2;
import scala.Tuple2;
import scala.collection.Seq;

/** Keeps this Spark version's Scala types out of our {@code StructFieldsOperation}. */
public abstract class FieldsOperationShim extends ConditionalShim implements StructFieldsOperation {
  private static final long serialVersionUID = 1L;

  protected FieldsOperationShim(List<Expression> inputs) {
    super(inputs);
  }

  protected abstract List<Tuple2<StructField, Expression>> applyTo(
      List<Tuple2<StructField, Expression>> fields);

  @Override
  public final Seq<Tuple2<StructField, Expression>> apply(
      Seq<Tuple2<StructField, Expression>> fields) {
    return Seqs.of(applyTo(Seqs.list(fields)));
  }

  @Override
  public final Function2<String, String, Object> resolver() {
    return SQLConf.get().resolver();
  }

  /** Scala requires this setter for the trait's value, which {@link #resolver} overrides. */
  @Override
  public final void
      org$apache$spark$sql$catalyst$expressions$StructFieldsOperation$_setter_$resolver_$eq(
          Function2<String, String, Object> resolver) {}
}
