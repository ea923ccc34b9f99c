package dev.structwright.tests.connect;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.bare;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.connect.Outcome.assertSameOnBoth;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.PathException;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.read.FileSchemas;
import dev.structwright.read.RecordReader;
import dev.structwright.testing.ConnectOnly;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is particular to the readers on Connect. The tests of tables cover the rest. */
@ConnectOnly
class ReadersTest {
  @SparkSchema
  record Visit(long id, @Formerly("url") String page) {}

  @TempDir Path folder;

  private static RecordReader<Visit> visits(SparkSession session) {
    return ReadersTest_VisitSchema.read(session);
  }

  private String append(String sql) {
    String path = folder.resolve("in").toString();
    bare().sql(sql).write().mode("append").parquet(path);
    return path;
  }

  @Test
  void readsParquetFilesThatDifferInTheirColumnsWithNothingOnTheServer() {
    append("select 1L id, 'old' url");
    String path = append("select 'new' page, 2L id");

    assertThat(visits(bare()).parquet(path).collectAsList())
        .containsExactlyInAnyOrder(new Visit(1, "old"), new Visit(2, "new"));
  }

  @Test
  void streamsParquetFilesOnceThereIsOne() throws Exception {
    String path = append("values (1L, 'a'), (null, 'b') as t(id, url)");
    Checked<Visit> read = visits(spark()).stream().keepRejects().parquet(path);
    append("select 3L id, 'c' url");
    String output = folder.resolve("out").toString();

    read.rows()
        .writeStream()
        .trigger(Trigger.AvailableNow())
        .option("checkpointLocation", folder.resolve("checkpoint").toString())
        .start(output)
        .awaitTermination();

    assertThat(visits(spark()).parquet(output).collectAsList())
        .containsExactlyInAnyOrder(new Visit(1, "a"), new Visit(3, "c"));
  }

  @Test
  void refusesPathsThatGiveNoSchema() {
    assertThat(refusalOf(() -> visits(bare()).parquet())).hasMessageContaining("A path is missing");
    assertThat(refusalOf(() -> visits(bare()).parquet(folder.resolve("none").toString())))
        .isInstanceOf(PathException.class)
        .hasMessageContaining("does not exist");
    assertThat(refusalOf(() -> visits(bare()).stream().parquet(folder.toString())))
        .hasMessageContaining("from(...)");
  }

  @Test
  void refusesWhatRunsInsideTheScanAndNamesTheNearestWay() {
    String path = folder.toString();

    assertThat(refusalOf(() -> visits(spark()).csv(path)))
        .hasMessageContainingAll("CSV", "from(...)");
    assertThat(refusalOf(() -> visits(spark()).keepRejects().csv(path)))
        .hasMessageContaining("from(...)");
    assertThat(refusalOf(() -> visits(spark()).json(path)))
        .hasMessageContainingAll("JSON", "parseJson");
    assertThat(refusalOf(() -> visits(spark()).stream().keepRejects().json(path)))
        .hasMessageContaining("parseJson");
    assertThat(refusalOf(() -> FileSchemas.infer(spark(), path)))
        .hasMessageContaining("local session");
  }

  @Test
  void asksForTheJarsWhereJavaCodeMustRunOnTheServer() {
    Dataset<Row> rows = bare().sql("select 1 id, 'a' page");

    assertThat(refusalOf(() -> visits(bare()).keepRejects().from(rows)))
        .hasMessageContaining("spark.addArtifact");
    assertThat(refusalOf(() -> visits(bare()).parseJson(rows, "page")))
        .hasMessageContaining("spark.addArtifact");
  }

  @SparkSchema
  record Sale(
      long id,
      @Formerly("code") String zip,
      short month,
      boolean paid,
      @Precision(value = 5, scale = 2) BigDecimal rate,
      String length) {}

  private String partitioned(String rows) {
    String path = folder.resolve("sales").toString();
    bare()
        .sql("values " + rows + " as t(id, code, month, paid, rate, length)")
        .write()
        .partitionBy("code", "month", "paid", "rate", "length")
        .parquet(path);
    return path;
  }

  private static Dataset<Sale> sales(String path) {
    return ReadersTest_SaleSchema.read(spark()).parquet(path);
  }

  @Test
  void readsPartitionFoldersByTheRecordsTypes() {
    String path = partitioned("(1, '01234', 3S, true, 1.5, '07'), (2, null, 4S, false, null, '8')");

    assertThat(assertSameOnBoth("all", () -> sales(path).orderBy("id")).rows().get(0))
        .contains("'zip':'01234'", "'length':'07'");
    for (String part : List.of("/code=01234", "/code=01234/month=3/", "/code=0*")) {
      assertThat(assertSameOnBoth(part, () -> sales(path + part)).rows())
          .singleElement()
          .asString()
          .contains("'zip':'01234','month':3");
    }
  }

  @ParameterizedTest
  @CsvSource({"month, 70000, 1.5", "rate, 1, 1.234", "rate, 1, 1234.5"})
  void refusesAFolderWhoseValueDoesNotFit(String column, String month, String rate) {
    String path = partitioned("(1, 'a', %s, true, %s, 'b')".formatted(month, rate));

    assertRefused(column, sales(path)::collectAsList).hasMessageContaining("partition folder");
  }
}
