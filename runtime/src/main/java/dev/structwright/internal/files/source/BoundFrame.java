package dev.structwright.internal.files.source;

import dev.structwright.internal.Backends;
import dev.structwright.internal.classic.codegen.Expressions;
import dev.structwright.internal.classic.shim.SparkShim;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.scan.RowsWanted;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/** The rows of a table or of any DataFrame, bound to a record as {@code asNested} binds them. */
final class BoundFrame {
  /** Spark's own formats would cut times to milliseconds, and leave nulls out. */
  private static final Map<String, String> WHOLE_JSON =
      Map.of(
          "ignoreNullFields",
          "false",
          "timestampFormat",
          "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX",
          "timestampNTZFormat",
          "yyyy-MM-dd'T'HH:mm:ss.SSSSSS");

  private final Dataset<Row> input;
  private final Target target;
  private final String origin;
  private final Reshaping.Bind bind;

  /** Refuses columns that do not fit. */
  BoundFrame(Dataset<?> input, Target target, String origin) {
    this.input = input.toDF();
    this.target = target;
    this.origin = origin;
    this.bind =
        Reshaping.Bind.of(
            input.schema(),
            target.record().type().shape(),
            target.name(),
            target.settings().names(),
            target.settings().leniency());
  }

  /**
   * The good rows are a filter of the input, so that the query's own filters still reach the
   * source.
   */
  Dataset<Row> rows(RowsWanted wanted) {
    if (wanted == RowsWanted.ALL) {
      return Backends.of(input).reshape(input, bind);
    }
    Column faults =
        SparkShim.column(FrameCheck.of(Expressions.columns(input), bind.columns(), target, origin));
    Column isGood = functions.size(faults).equalTo(0);
    if (wanted == RowsWanted.GOOD) {
      return Backends.of(input).reshape(input.where(isGood), bind);
    }
    Column[] all =
        Expressions.columns(input).stream().map(SparkShim::column).toArray(Column[]::new);
    Column text =
        functions.coalesce(functions.to_json(functions.struct(all), WHOLE_JSON), functions.lit(""));
    return input
        .where(functions.not(isGood))
        .select(functions.inline(faults), text.as("whole"))
        .drop("text")
        .withColumnRenamed("whole", "text");
  }
}
