package dev.structwright.internal.classic.shim;

import dev.structwright.internal.core.plan.Udf;
import java.util.List;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.expressions.SparkUserDefinedFunction;
import org.apache.spark.sql.types.DataType;
import scala.Option;
import scala.collection.Seq;

/** A UDF that counts its arguments. Spark's own fails with a {@code ClassCastException}. */
public final class CountingUdf extends SparkUserDefinedFunction {
  private static final long serialVersionUID = 1L;

  private CountingUdf(
      Object function,
      DataType type,
      Seq<Option<ExpressionEncoder<?>>> arguments,
      Option<ExpressionEncoder<?>> result,
      Option<String> name,
      boolean nullable,
      boolean deterministic) {
    super(function, type, arguments, result, name, nullable, deterministic);
  }

  public static CountingUdf of(
      Object function, DataType type, List<BareEncoder> arguments, BareEncoder result) {
    return new CountingUdf(
        function,
        type,
        Seqs.of(arguments.stream().map(Option::<ExpressionEncoder<?>>apply).toList()),
        Option.apply(result),
        Option.empty(),
        true,
        true);
  }

  @Override
  public ScalaUDF createScalaUDF(Seq<Expression> arguments) {
    Udf.checkCount(inputEncoders().size(), arguments.size());
    return super.createScalaUDF(arguments);
  }

  @Override
  public SparkUserDefinedFunction copy(
      Object function,
      DataType type,
      Seq<Option<ExpressionEncoder<?>>> arguments,
      Option<ExpressionEncoder<?>> result,
      Option<String> name,
      boolean nullable,
      boolean deterministic) {
    return new CountingUdf(function, type, arguments, result, name, nullable, deterministic);
  }
}
