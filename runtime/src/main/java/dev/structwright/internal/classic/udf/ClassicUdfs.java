package dev.structwright.internal.classic.udf;

import dev.structwright.internal.classic.shim.BareEncoder;
import dev.structwright.internal.classic.shim.CountingUdf;
import dev.structwright.internal.core.plan.Udf;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.expressions.UserDefinedFunction;

/** Joins a user's function with the encoders that bind its arguments and write its result. */
public final class ClassicUdfs {
  private ClassicUdfs() {}

  public static UserDefinedFunction of(Udf udf) {
    List<BareEncoder> arguments =
        IntStream.range(0, udf.parameters().size())
            .<BareEncoder>mapToObj(i -> new ArgumentEncoder(udf.parameters().get(i), i))
            .toList();
    ResultEncoder result = new ResultEncoder(udf.result());
    return CountingUdf.of(ScalaFunctions.of(udf), result.type(), arguments, result);
  }
}
