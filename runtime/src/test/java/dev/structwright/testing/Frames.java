package dev.structwright.testing;

import static dev.structwright.testing.Sparks.spark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.execution.FileSourceScanExec;
import org.apache.spark.sql.types.StructType;

/** Makes small DataFrames, and reads them back in forms that are easy to compare. */
public final class Frames {
  private Frames() {}

  /** Returns rows of exactly the schema {@code ddl}, in which {@code NOT NULL} counts. */
  public static Dataset<Row> frame(String ddl, Row... rows) {
    return frame(StructType.fromDDL(ddl), rows);
  }

  public static Dataset<Row> frame(StructType schema, Row... rows) {
    return spark().createDataFrame(Arrays.asList(rows), schema);
  }

  public static Row row(Object... values) {
    return RowFactory.create(values);
  }

  /** Returns rows written as JSON, with single quotes for double ones. All is nullable. */
  public static Dataset<Row> json(String ddl, String... rows) {
    return spark()
        .read()
        .schema(ddl)
        .option("mode", "FAILFAST")
        .json(spark().createDataset(List.of(rows), Encoders.STRING()));
  }

  @SafeVarargs
  public static <T> Dataset<T> dataset(Encoder<T> encoder, T... records) {
    return spark().createDataset(Arrays.asList(records), encoder);
  }

  /** Returns each row as JSON with its nulls, and with single quotes for double ones. */
  public static List<String> texts(Dataset<?> rows) {
    return rows.toDF().collectAsList().stream().map(row -> row.json().replace('"', '\'')).toList();
  }

  /** Returns the rows after a trip through a Parquet file in {@code folder}. */
  public static Dataset<Row> throughParquet(Dataset<?> rows, Path folder) {
    String path = folder.resolve(UUID.randomUUID().toString()).toString();
    rows.coalesce(1).write().parquet(path);
    return spark().read().parquet(path);
  }

  /**
   * Has Spark analyze the rows and bind their encoder. Classic Spark has done both at the call, but
   * Connect waits for an action.
   */
  public static void bind(Dataset<?> rows) {
    if (Sparks.isConnect()) {
      rows.limit(0).collectAsList();
    }
  }

  /** Returns the file scan of a query that has one. */
  public static FileSourceScanExec scanOf(Dataset<?> rows) {
    return (FileSourceScanExec) rows.queryExecution().sparkPlan().collectLeaves().head();
  }
}
