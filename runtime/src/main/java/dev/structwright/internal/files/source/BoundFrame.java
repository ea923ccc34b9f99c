package dev.structwright.internal.files.source;

import dev.structwright.internal.Backends;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.plan.Binding;
import dev.structwright.internal.core.plan.Reshaping;
import dev.structwright.internal.core.plan.Routine;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.scan.RowsWanted;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;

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
    this.bind = bind(input.schema(), target);
  }

  private static Reshaping.Bind bind(StructType columns, Target target) {
    return Reshaping.Bind.of(
        columns,
        target.record().type().shape(),
        target.name(),
        target.settings().names(),
        target.settings().leniency());
  }

  /** Returns the positions of the columns that the record is made from. */
  private static List<Integer> used(Reshaping.Bind bind) {
    return bind.columns().stream().flatMap(Binding::positions).distinct().toList();
  }

  /**
   * The good rows are a filter of the input, so that the query's own filters still reach the
   * source.
   */
  Dataset<Row> rows(RowsWanted wanted) {
    if (wanted == RowsWanted.ALL) {
      return Backends.of(input).reshape(input, bind);
    }
    String[] names = input.schema().fieldNames();
    Column faults =
        Backends.of(input)
            .run(
                new Faults(input.schema().json(), target, origin),
                used(bind).stream().map(position -> FieldPath.column(names[position])).toList());
    Column isGood = functions.size(faults).equalTo(0);
    if (wanted == RowsWanted.GOOD) {
      return Backends.of(input).reshape(input.where(isGood), bind);
    }
    Column all = functions.col("*");
    Column text =
        functions.coalesce(functions.to_json(functions.struct(all), WHOLE_JSON), functions.lit(""));
    return Backends.of(input)
        .analyzed(
            input
                .where(functions.not(isGood))
                .select(functions.inline(faults), text.as("whole"))
                .drop("text")
                .withColumnRenamed("whole", "text"));
  }

  /**
   * Gives an array that holds the row's reject, if it is bad. It takes the columns that are used.
   */
  private record Faults(String schemaJson, Target target, String origin) implements Routine {
    @Override
    public DataType type() {
      return new ArrayType(RowsWanted.REJECTS.schema(target), false);
    }

    @Override
    public boolean nullable() {
      return false;
    }

    @Override
    public Column on(List<Column> arguments) {
      StructType columns = (StructType) DataType.fromJson(schemaJson);
      Reshaping.Bind bind = bind(columns, target);
      return new FrameCheck(target, origin, bind.columns(), columns, used(bind))
          .column(arguments, type());
    }
  }
}
