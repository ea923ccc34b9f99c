package dev.structwright.tests.manual;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.read.Checked;
import dev.structwright.read.FileSchemas;
import dev.structwright.schema.Schemas;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code and the outputs in docs/reading.md. */
class ReadingPageTest {
  @TempDir Path folder;

  @Test
  void theExamplesGiveWhatThePageShows() throws IOException {
    SparkSession spark = spark();
    String path =
        Files.writeString(
                folder.resolve("march.csv"),
                "Amount;ID;Issued\n12.50;1;2024-03-01\nn/a;2;2024-03-02\n")
            .toString();

    Dataset<Invoice> invoices = InvoiceSchema.read(spark).csv(path);

    assertRefused("amount", invoices::count)
        .hasMessage(
            "amount: 'n/a' is not a number. If it means no value, name it in nullValues(\"n/a\"). If it is from a totals or units row, remove that row.\n"
                + "In file:"
                + path
                + ", line 3, the value 'n/a'. keepRejects() sets such rows aside.");

    Checked<Invoice> result = InvoiceSchema.read(spark).keepRejects().csv(path);
    Dataset<Invoice> good = result.rows();
    Dataset<Row> bad = result.rejects();

    assertThat(good.collectAsList())
        .containsExactly(new Invoice(1, LocalDate.of(2024, 3, 1), 12.5));
    assertThat(bad.columns()).containsExactly("file", "column", "value", "reason", "line", "text");
  }

  @Test
  void theRecordsUnderAKeyAreRows() throws IOException {
    SparkSession spark = spark();
    String path =
        Files.writeString(
                folder.resolve("page.json"),
                "{\"data\": {\"items\": [{\"id\": 1}, {\"id\": 2}]}, \"next\": null}")
            .toString();

    Dataset<Invoice> invoices = InvoiceSchema.read(spark).recordsAt("data.items").json(path);

    assertThat(invoices.collectAsList()).map(Invoice::id).containsExactly(1L, 2L);
  }

  @Test
  void aFileGivesItsRecord() throws IOException {
    SparkSession spark = spark();
    String path = Files.writeString(folder.resolve("a.csv"), "id;zip\n1;0150\n").toString();

    StructType schema = FileSchemas.infer(spark, path);
    String source = Schemas.toJava(schema, "com.example", "Customer");

    assertThat(source).contains("record Customer(Long id, String zip)");
  }

  @Test
  void theOptionsReadAGermanExport() throws IOException {
    SparkSession spark = spark();
    String path =
        Files.writeString(
                folder.resolve("a.csv"),
                "März\nid;issued;amount\n1;01.03.2024;1.200,5\n2;02.03.2024;n/a\n",
                StandardCharsets.ISO_8859_1)
            .toString();

    Dataset<Invoice> invoices =
        InvoiceSchema.read(spark)
            .charset("windows-1252")
            .decimalComma()
            .dateFormat("dd.MM.yyyy")
            .nullValues("n/a")
            .csv(path);

    assertThat(invoices.collectAsList())
        .containsExactly(
            new Invoice(1, LocalDate.of(2024, 3, 1), 1200.5),
            new Invoice(2, LocalDate.of(2024, 3, 2), null));
  }
}
