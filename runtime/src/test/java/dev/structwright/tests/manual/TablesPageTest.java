package dev.structwright.tests.manual;

import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import dev.structwright.reshape.Reshape;
import dev.structwright.schema.Schemas;
import dev.structwright.testing.Sparks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code in docs/tables.md. */
class TablesPageTest {
  private static final Invoice FIRST = new Invoice(1, LocalDate.of(2024, 3, 1), 12.5);

  @TempDir Path temporary;

  @Test
  void theExamplesGiveTheStoredInvoice() throws Exception {
    SparkSession spark = Sparks.spark();
    String format = "parquet";
    String path = Files.createDirectory(temporary.resolve("table")).toString();
    String folder = temporary.resolve("json").toString();
    String url = "jdbc:h2:" + temporary.resolve("database");
    Properties login = new Properties();
    Dataset<Invoice> invoices =
        spark.createDataset(List.of(FIRST), InvoiceSchema.encoder()).coalesce(1);
    invoices.withColumn("id", col("id").cast("decimal(20,0)")).write().jdbc(url, "invoices", login);
    invoices.write().json(folder);
    Dataset<Row> kafka =
        spark.read().text(folder).selectExpr("'k' as key", "binary(value) as value");

    spark
        .catalog()
        .createTable(
            "invoices", format, Schemas.forTable(InvoiceSchema.encode()), Map.of("path", path));
    try {
      Reshape.conform(invoices, spark.table("invoices").schema()).write().insertInto("invoices");

      RecordReader<Invoice> reader = InvoiceSchema.read(spark);
      Dataset<Invoice> stored = reader.table("invoices");
      Dataset<Invoice> copied =
          reader.allowNarrowing().from(spark.read().jdbc(url, "invoices", login));
      Dataset<Invoice> arriving = reader.stream().json(folder);
      Checked<Invoice> sent = reader.keepRejects().parseJson(kafka, "value");
      Dataset<Row> keyed =
          kafka.select(col("key"), InvoiceSchema.schema().fromJson(col("value")).as("invoice"));

      assertThat(List.of(stored, copied, sent.rows(), reader.from(keyed.select("invoice.*"))))
          .allSatisfy(read -> assertThat(read.collectAsList()).containsExactly(FIRST));
      assertThat(arriving.isStreaming()).isTrue();
    } finally {
      spark.sql("drop table invoices");
    }
  }
}
