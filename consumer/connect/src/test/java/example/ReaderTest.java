package example;

import static example.Fixtures.ORDER;
import static example.Fixtures.assertRefused;
import static example.Fixtures.bare;
import static example.Fixtures.orders;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.read.FileSchemas;
import dev.structwright.read.RecordReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reader, on a server that has none of our classes. */
class ReaderTest {
  @TempDir Path folder;

  @Test
  void readsTablesDataFramesAndParquet() {
    RecordReader<Order> reader = OrderSchema.read(bare());
    String path = folder.resolve("orders").toString();
    orders().write().parquet(path);
    orders().write().saveAsTable("orders");

    assertThat(List.of(reader.table("orders"), reader.from(orders()), reader.parquet(path)))
        .extracting(Dataset::first)
        .containsOnly(ORDER);
    assertThat(reader.stream().parquet(path).isStreaming()).isTrue();
  }

  @Test
  void narrowsOnlyIfAllowed() {
    Dataset<Row> wide = bare().sql("select 'a' sku, 2L qty");

    assertThat(ItemSchema.read(bare()).allowNarrowing().allowMissingColumns().from(wide).first())
        .isEqualTo(new Item("a", 2));
    assertRefused(() -> ItemSchema.read(bare()).from(wide), "qty");
  }

  @Test
  void refusesTextFilesWhateverTheOptions() {
    RecordReader<Item> reader =
        ItemSchema.read(bare())
            .charset("UTF-8")
            .delimiter(';')
            .decimalComma()
            .decimalPoint()
            .dateFormat("d.M.yyyy")
            .timestampFormat("d.M.yyyy HH:mm")
            .nullValues("n/a")
            .allowEmptyFiles()
            .allowTotalsRow()
            .option("header", true)
            .option("maxFilesPerTrigger", 9)
            .options(Map.of("comment", "#"));
    String path = folder.toString();

    assertRefused(() -> reader.csv(path), "from(...)");
    assertRefused(() -> reader.keepRejects().csv(path), "from(...)");
    assertRefused(() -> reader.recordsAt("data").json(path), "parseJson");
    assertRefused(() -> reader.keepRejects().json(path), "parseJson");
    assertRefused(() -> FileSchemas.infer(bare(), path), "local session");
  }

  @Test
  void asksForTheJarsWhereItNeedsThem() {
    Dataset<Row> rows = bare().sql("select 'a' sku, 2 qty");

    assertRefused(() -> ItemSchema.read(bare()).parseJson(rows, "sku"), "addArtifact");
    assertRefused(() -> ItemSchema.read(bare()).keepRejects().from(rows), "addArtifact");
  }
}
