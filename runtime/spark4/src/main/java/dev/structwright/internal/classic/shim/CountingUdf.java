package dev.structwright.internal.classic.shim;

import dev.structwright.internal.core.plan.Udf;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.expressions.SparkUserDefinedFunction;
import org.apache.spark.sql.types.DataType;
import scala.Option;
import scala.collection.immutable.Seq;

/** A UDF that counts its arguments. Spark's own fails with a {@code ClassCastException}. */
public final class CountingUdf extends SparkUserDefinedFunction {
  private static final long serialVersionUID = 1L;

  private CountingUdf(
      Object function,
      DataType type,
      Seq<Option<Encoder<?>>> arguments,
      Option<Encoder<?>> result,
      Option<String> name,
      boolean nullable,
      boolean deterministic) {
    super(function, type, arguments, result, name, nullable, deterministic);
  }

  public static CountingUdf of(
      Object function, DataType type, List<? extends Encoder<?>> arguments, Encoder<?> result) {
    return new CountingUdf(
        function,
        type,
        Seqs.of(arguments.stream().map(Option::<Encoder<?>>apply).toList()),
        Option.apply(result),
        Option.empty(),
        true,
        true);
  }

  /** A call in SQL does not come this way, and Spark 4 has no place to count its arguments. */
  @Override
  public Column apply(Seq<Column> arguments) {
    Udf.checkCount(inputEncoders().size(), arguments.size());
    return super.apply(arguments);
  }

  @Override
  public SparkUserDefinedFunction copy(
      Object function,
      DataType type,
      Seq<Option<Encoder<?>>> arguments,
      Option<Encoder<?>> result,
      Option<String> name,
      boolean nullable,
      boolean deterministic) {
    return new CountingUdf(function, type, arguments, result, name, nullable, deterministic);
  }
}
