package dev.structwright.tests.rule;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.read.RecordReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.DataSourceScanExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.datasources.v2.BatchScanExec;
import org.apache.spark.sql.functions;

/**
 * Compares what two queries read, by the metrics of their scans. Adaptive execution must be off.
 */
final class Scans {
  private Scans() {}

  /**
   * Asserts that both give the same rows from the same data, and returns how many rows were read.
   */
  static long assertSameScan(Dataset<?> ours, Dataset<?> plain) {
    assertThat(rows(ours)).isNotEmpty().containsExactlyInAnyOrderElementsOf(rows(plain));
    assertThat(describe(scan(ours)))
        .as(ours.queryExecution().executedPlan().toString())
        .isEqualTo(describe(scan(plain)));
    return scan(ours).metrics().apply("numOutputRows").value();
  }

  private static List<String> rows(Dataset<?> query) {
    return query.collectAsList().stream().map(Object::toString).toList();
  }

  private static SparkPlan scan(Dataset<?> query) {
    return Seqs.<SparkPlan>list(query.queryExecution().executedPlan().collectLeaves()).stream()
        .filter(leaf -> leaf instanceof DataSourceScanExec || leaf instanceof BatchScanExec)
        .findFirst()
        .orElseThrow();
  }

  private static String describe(SparkPlan scan) {
    return Stream.of("numOutputRows", "numFiles")
            .filter(scan.metrics()::contains)
            .map(metric -> metric + " " + scan.metrics().apply(metric).value())
            .collect(Collectors.joining(", "))
        + " of "
        + scan.schema().catalogString();
  }

  /**
   * Checks each kind of filter on a source of {@link Sales#flat}, which must be able to skip rows.
   */
  static void assertFiltersReach(Dataset<Row> table) {
    Dataset<Row> nested = Sales_SaleSchema.selectNested(table);
    Dataset<Row> flat = Sales_SaleSchema.asFlat(Sales_SaleSchema.asNested(table));
    for (String filter :
        List.of(
            "id = 5",
            "small < 7 or small in (8, 9)",
            "status = 'OPEN'",
            "made.day = 3",
            "made.by = 'u1' and id > 0")) {
      String stored = filter.replace("made.", "made_");
      assertThat(
              assertSameScan(nested.where(filter).select("id"), table.where(stored).select("id")))
          .as(filter)
          .isLessThanOrEqualTo(100);
      assertSameScan(flat.where(stored).select("id"), table.where(stored).select("id"));
    }
  }

  /** Checks that filters on a later version of the record reach a table of {@link Sales#flat}. */
  static void assertFiltersOfALaterVersionReach(SparkSession spark, String table) {
    RecordReader<Sales.Later> reader = Sales_LaterSchema.read(spark).allowNarrowing();
    Map.of(
            "id = 5", "id = 5",
            "id < 7 or id in (8, 9)", "id < 7 or id in (8, 9)",
            "size = 5 and retries = 0", "small = 5",
            "size < 5", "small is null or small < 5",
            "status = 'OPEN'", "status = 'OPEN'",
            "stamp.day = 3", "made_day = 3")
        .forEach(
            (filter, stored) -> {
              assertThat(
                      assertSameScan(
                          reader.table(table).where(filter).select("id"),
                          spark.table(table).where(stored).select("id")))
                  .as(filter)
                  .isLessThanOrEqualTo(100);
              Dataset<?> checked = reader.keepRejects().table(table).rows().where(filter);
              assertThat(rows(checked)).isNotEmpty();
              assertThat(scan(checked).metrics().apply("numOutputRows").value())
                  .as(filter)
                  .isLessThanOrEqualTo(100);
            });
  }

  /** Checks that a join prunes a source of {@link Sales#flat} that is partitioned by day. */
  static void assertJoinsPrune(Dataset<Row> table, Path folder) {
    String path = folder.resolve(UUID.randomUUID().toString()).toString();
    table
        .sparkSession()
        .range(4)
        .selectExpr("cast(id as int) as day", "concat('d', id) as name")
        .coalesce(1)
        .write()
        .parquet(path);
    Dataset<Row> days =
        functions.broadcast(table.sparkSession().read().parquet(path).where("name = 'd2'"));
    Dataset<Row> nested = Sales_SaleSchema.selectNested(table);
    Dataset<Row> flat = Sales_SaleSchema.asFlat(Sales_SaleSchema.asNested(table));
    Dataset<Row> plain = table.join(days, expr("made_day = day"));
    assertThat(
            assertSameScan(
                flat.join(days, expr("made_day = day")).select("id"), plain.select("id")))
        .isEqualTo(100);
    assertSameScan(
        nested.join(days, expr("made.day = day")).select("id", "made"),
        plain.selectExpr("id", "struct(made_day, made_by)"));
  }
}
