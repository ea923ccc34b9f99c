package dev.structwright.tests.read;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.read.Saved.assertRejects;
import static dev.structwright.tests.read.Saved.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathsTest {
  @TempDir Path folder;

  @SparkSchema
  record Order(Integer id, Integer year, String land) {}

  private static RecordReader<Order> orders() {
    return PathsTest_OrderSchema.read(spark());
  }

  @Test
  void partitionValuesSurviveEveryWayToNameTheFiles() {
    String table = folder + "/land=XX/unrelated/t [1]";
    spark()
        .sql("SELECT 1 id, 2024 year, 'a/b' land")
        .write()
        .partitionBy("year", "land")
        .parquet(table);
    Order whole = new Order(1, 2024, "a/b");
    for (String path :
        List.of("", "/year=*", "/*", "/*/*/*.parquet", "/year=2024", "/year=2024/land=a%2Fb")) {
      assertThat(orders().parquet(table + path).collectAsList()).as(path).containsExactly(whole);
    }
    assertThat(orders().option("recursiveFileLookup", true).parquet(table).collectAsList())
        .containsExactly(whole);
    assertThat(
            orders().option("basePath", table + "/year=2024").parquet(table + "/*").collectAsList())
        .containsExactly(new Order(1, null, "a/b"));
    assertRefused("", () -> orders().option("basePath", folder + "/other").parquet(table))
        .hasMessageContaining("basePath");
  }

  @Test
  void aFolderAboveTheGivenPathGivesNoValue() {
    save(folder, "land=XX/export/year=2024/data/a.json", "{\"id\":1}");
    assertThat(orders().json(folder + "/land=XX/export/*/data").collectAsList())
        .containsExactly(new Order(1, 2024, null));
  }

  @Test
  void filesBesideAndBetweenPartitionFoldersAreRead() {
    save(folder, "year=2024/land=FR/a.csv", "id\n1\n");
    save(folder, "year=2024/b.csv", "id,land\n2,DE\n");
    save(folder, "land=IT/year=2022/more/c.csv", "id\n3\n");
    save(folder, "d.csv", "id,year,land\n4,2024,ES\n");
    Dataset<Order> read = orders().csv(folder.toString());
    assertThat(read.collectAsList())
        .containsExactlyInAnyOrder(
            new Order(1, 2024, "FR"),
            new Order(2, 2024, "DE"),
            new Order(3, 2022, "IT"),
            new Order(4, 2024, "ES"));
    assertThat(read.where("year = 2024").collectAsList())
        .extracting(Order::id)
        .containsExactlyInAnyOrder(1, 2, 4);
  }

  @Test
  void aSubfolderIsReadOrLeftOutOnlyOnRequest() {
    save(folder, "a.json", "{\"id\":1}");
    save(folder, "old/year=2020/b.json", "{\"id\":2}");
    String path = folder.toString();
    assertRefused("", () -> orders().json(path))
        .hasMessageContainingAll("b.json", "recursiveFileLookup");
    assertThat(orders().option("recursiveFileLookup", true).json(path).collectAsList())
        .containsExactlyInAnyOrder(new Order(1, null, null), new Order(2, 2020, null));
    assertThat(orders().option("recursiveFileLookup", false).json(path).count()).isEqualTo(1);
    assertThat(orders().option("pathGlobFilter", "b.*").json(path).collectAsList())
        .containsExactly(new Order(2, 2020, null));
  }

  @Test
  void hiddenFilesAreSkippedWithAWarning() {
    save(folder, "year=2024/a.json", "{\"id\":1}");
    save(folder, "year=2024/_late.json", "{\"id\":2}");
    save(folder, "_temporary/b.json", "{\"id\":3}");
    save(folder, "_SUCCESS", "{}");
    StringWriter log = new StringWriter();
    WriterAppender appender = WriterAppender.newBuilder().setName("hidden").setTarget(log).build();
    appender.start();
    Logger logger =
        (Logger) LogManager.getLogger("dev.structwright.internal.files.scan.HiddenFiles");
    logger.addAppender(appender);
    logger.setAdditive(false);
    logger.setLevel(Level.WARN);
    try {
      assertThat(orders().json(folder.toString()).count()).isEqualTo(1);
      assertThat(log.toString()).contains("_late.json", "_temporary").doesNotContain("_SUCCESS");
      assertThat(orders().json(folder + "/*").count()).isEqualTo(1);
    } finally {
      logger.removeAppender(appender);
    }
  }

  @Test
  void aStreamsOutputIsReadByItsLog() throws Exception {
    save(folder, "in/a.json", "{\"id\":1,\"year\":2024}");
    String out = folder + "/out";
    spark()
        .readStream()
        .schema("id int, year int")
        .json(folder + "/in")
        .writeStream()
        .option("checkpointLocation", folder + "/checkpoint")
        .partitionBy("year")
        .trigger(Trigger.AvailableNow())
        .start(out)
        .awaitTermination();
    save(folder, "out/year=2024/left-by-a-failed-task.parquet", "PAR1");
    assertThat(orders().parquet(out).collectAsList()).containsExactly(new Order(1, 2024, null));
  }

  @Test
  void aFilesOwnColumnWinsOverItsFolderAlsoUnderAFilter() {
    save(folder, "csv/year=2024/a.csv", "id,year,land\n1,2023,\n");
    save(folder, "json/year=2024/a.json", "{\"id\":1,\"year\":2023}");
    spark().sql("SELECT 1 id, 2023 year").write().parquet(folder + "/parquet/year=2024");
    save(folder, "bad/year=latest/a.csv", "id,year,land\n1,2023,\n");
    save(folder, "bare/year=2024/a.csv", "1,2023,\n");
    for (Dataset<Order> read :
        List.of(
            orders().csv(folder + "/csv"),
            orders().json(folder + "/json"),
            orders().parquet(folder + "/parquet"),
            orders().csv(folder + "/bad/*"),
            orders().option("header", false).csv(folder + "/bare/*"))) {
      assertThat(read.where("year = 2023").collectAsList())
          .containsExactly(new Order(1, 2023, null));
    }
  }

  @Test
  void aRowThatContradictsItsPartitionIsBad() {
    save(
        folder,
        "year=2024/a.json",
        "{\"id\":1}\n".repeat(30) + "{\"year\":2024}\n{\"year\":2023}\n");
    Checked<Order> read = orders().keepRejects().json(folder.toString());
    assertThat(read.rows().count()).isEqualTo(31);
    assertRejects(read, "32|year|2023|*partition folder*");
  }

  @Test
  void aFolderWithABadValueIsRefusedUnlessAFilterRulesItOut() {
    save(folder, "land=FR/year=2024/a.json", "{\"id\":1}");
    save(folder, "land=DE/year=soon/a.json", "{\"id\":2}");
    Dataset<Order> read = orders().json(folder.toString());
    assertThat(read.where("land = 'FR'").count()).isEqualTo(1);
    assertRefused("year", () -> read.where("year = 2024").count())
        .hasMessageContaining("year=soon");
  }

  @Test
  void aTableThatSharesOnlyPartitionColumnsIsRefused() {
    spark().sql("SELECT 'x' colour, 2024 year").write().partitionBy("year").parquet(folder + "/p");
    assertRefused("", () -> orders().parquet(folder + "/p"))
        .hasMessageContainingAll("none of the columns", "colour");
    save(folder, "c/year=2024/a.csv", "colour\nx\n");
    assertRefused("id", () -> orders().allowMissingColumns().csv(folder + "/c"));
    save(folder, "j/year=2024/a.json", "{\"colour\":\"x\"}");
    assertRefused("", () -> orders().json(folder + "/j").count()).hasMessageContaining("colour");
  }
}
