package dev.structwright.internal.connect.udf;

import dev.structwright.internal.classic.shim.CountingUdf;
import dev.structwright.internal.classic.udf.ScalaFunctions;
import dev.structwright.internal.connect.encode.ConnectEncoders;
import dev.structwright.internal.core.plan.Routine;
import dev.structwright.internal.core.plan.Udf;
import dev.structwright.internal.encode.SlotHandle;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.apache.spark.sql.catalyst.encoders.ToAgnosticEncoder;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;
import scala.Function1;

/** Makes the functions that a Connect client sends. */
public final class ConnectUdfs {
  private ConnectUdfs() {}

  public static UserDefinedFunction of(Udf udf) {
    List<SentEncoder.Argument> arguments =
        IntStream.range(0, udf.parameters().size())
            .mapToObj(i -> new SentEncoder.Argument(udf.parameters().get(i).encoder(), i))
            .toList();
    SlotHandle ours = udf.result().describedAsResult();
    Encoder<?> given = ours == null ? udf.result().encoder() : ConnectEncoders.of(ours);
    AgnosticEncoder<?> result =
        given instanceof ToAgnosticEncoder<?> wrapped
            ? wrapped.encoder()
            : (AgnosticEncoder<?>) given;
    return CountingUdf.of(ScalaFunctions.of(udf), result.dataType(), arguments, result);
  }

  /** Returns what the server computes from {@code arguments} with {@code routine}. */
  public static Column run(Routine routine, List<Column> arguments) {
    UserDefinedFunction function =
        CountingUdf.of(
            new Run(routine),
            routine.type(),
            List.of(new SentEncoder.Arguments(routine)),
            new SentEncoder.Result(routine));
    return (routine.nullable() ? function : function.asNonNullable())
        .apply(functions.struct(arguments.toArray(Column[]::new)));
  }

  /**
   * Holds the routine because Spark tells two calls apart by their functions, and not by their
   * encoders.
   */
  private record Run(Routine routine)
      implements Function1<Supplier<?>, @Nullable Object>, Serializable {
    @Override
    public @Nullable Object apply(Supplier<?> result) {
      return result.get();
    }
  }
}
