package dev.structwright.testing;

import static dev.structwright.testing.Sparks.spark;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
    return spark()
        .createDataFrame(
            Arrays.stream(rows)
                .map(row -> Sparks.isConnect() ? (Row) withScalaMaps(row) : row)
                .toList(),
            schema);
  }

  /** The Connect client takes no Java map in a row. */
  private static Object withScalaMaps(Object value) {
    if (value instanceof Row row) {
      return row(
          IntStream.range(0, row.length()).mapToObj(i -> withScalaMaps(row.get(i))).toArray());
    }
    if (value instanceof Map<?, ?> map) {
      scala.collection.mutable.Map<Object, Object> entries =
          new scala.collection.mutable.LinkedHashMap<>();
      map.forEach((key, item) -> entries.update(withScalaMaps(key), withScalaMaps(item)));
      return entries;
    }
    return value instanceof List<?> list
        ? list.stream().map(Frames::withScalaMaps).toList()
        : value;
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

  /** Returns the fields that a query with one file scan reads, on either kind of session. */
  public static String fieldsReadBy(Dataset<?> rows) {
    return Pattern.compile("ReadSchema: (.*)")
        .matcher(planOf(rows))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  /** Returns the physical plan as text, on either kind of session. */
  public static String planOf(Dataset<?> rows) {
    ByteArrayOutputStream plan = new ByteArrayOutputStream();
    scala.Console.withOut(
        plan,
        () -> {
          rows.explain("formatted");
          return null;
        });
    return plan.toString(UTF_8);
  }

  /** Returns the file scan of a query that has one. */
  public static FileSourceScanExec scanOf(Dataset<?> rows) {
    return (FileSourceScanExec) rows.queryExecution().sparkPlan().collectLeaves().head();
  }
}
