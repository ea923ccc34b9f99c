package dev.structwright.benchmarks;

import static org.apache.spark.sql.functions.col;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;

/**
 * One way to do a piece of work.
 *
 * @param work does it; this is what is timed
 * @param operations how often one run does it
 * @param result gives a value that is equal for runners that agree
 * @param more gives other figures about the last run, by name
 */
record Runner(
    String name,
    Runnable work,
    int operations,
    Supplier<Object> result,
    Supplier<Map<String, Long>> more) {
  /** Builds, plans and runs a query, and makes every column of every row. */
  static Runner running(String name, Supplier<Dataset<?>> query) {
    return new Runner(
        name,
        () -> query.get().write().format("noop").mode("overwrite").save(),
        1,
        () -> digest(query.get()),
        Map::of);
  }

  /** Builds and plans a query. */
  static Runner planning(String name, Supplier<Dataset<?>> query) {
    return new Runner(
        name,
        () -> query.get().queryExecution().executedPlan(),
        1,
        () -> digest(query.get()),
        Map::of);
  }

  /** Compares as text, because inference picks other types, and another order of columns. */
  static Object digest(Dataset<?> rows) {
    List<String> names = Arrays.stream(rows.columns()).sorted().toList();
    Column[] texts =
        names.stream().map(name -> text(rows.schema().apply(name))).toArray(Column[]::new);
    return List.of(
        names,
        rows.select(functions.xxhash64(texts).cast("decimal(38,0)").as("hash"))
            .selectExpr("count(*)", "sum(hash)")
            .first());
  }

  /** A map's entries are in no fixed order. */
  private static Column text(StructField field) {
    Column column = col("`" + field.name() + "`");
    if (field.dataType() instanceof MapType) {
      return functions.sort_array(functions.map_entries(column));
    }
    return field.dataType() instanceof AtomicType ? column.cast("string") : column;
  }
}
