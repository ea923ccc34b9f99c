package dev.structwright.tests.read;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static dev.structwright.tests.read.Saved.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Fallback;
import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.Name;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import dev.structwright.tests.read.Saved.Tier;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.execution.SparkPlan;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a query reads, as the scan's own metrics count it. */
class SkippingTest {
  @TempDir static Path folder;

  record Place(String city, int zip) {}

  @SparkSchema
  record Order(int part, long id, Tier tier, Place home, @Flatten(separator = "_") Place shop) {}

  @SparkSchema
  record Note(Integer line, Tier tier, @Flatten(separator = "_") Place shop) {}

  @SparkSchema
  record Named(int id, @Name("file_name") String name, @Name("file_size") long size) {}

  enum Rank {
    GOLD,
    @Fallback
    OTHER
  }

  @SparkSchema
  record Later(@Formerly("id") @WhenMissing("0") long key, @Formerly("tier") Rank rank) {}

  private static String table;

  /**
   * Four partitions of one file each, with row groups of 100 rows, and an id that has to be
   * widened.
   */
  @BeforeAll
  static void writeTable() {
    table = folder + "/orders";
    spark()
        .range(0, 4000, 1, 1)
        .selectExpr(
            "int(id / 1000) part",
            "int(id) id",
            "if(id < 2000, 'GOLD', 'BASIC') tier",
            "named_struct('zip', int(id), 'city', 'é') home",
            "concat('c', id) shop_city",
            "int(id) shop_zip")
        .write()
        .option("parquet.block.size", 1)
        .partitionBy("part")
        .parquet(table);
  }

  private static Dataset<Order> orders() {
    return SkippingTest_OrderSchema.read(spark()).parquet(table);
  }

  /** Runs the query, and returns its scan of the record's files. */
  private static SparkPlan scan(Dataset<?> query) {
    withConf("spark.sql.adaptive.enabled", false, query::collectAsList);
    return query.queryExecution().executedPlan().collectLeaves().head();
  }

  private static String read(Dataset<?> query) {
    SparkPlan scan = scan(query);
    return scan.metrics().apply("numOutputRows").value()
        + " rows, "
        + scan.metrics().apply("numFiles").value()
        + " files";
  }

  @Test
  void parquetSkipsByAFormerNameADefaultOrAKnownConstant() {
    Dataset<Later> later = SkippingTest_LaterSchema.read(spark()).parquet(table);
    assertThat(read(later.where("key = 5"))).isEqualTo("100 rows, 4 files");
    assertThat(read(later.where("rank = 'GOLD'"))).isEqualTo("2000 rows, 4 files");
    assertThat(later.where("rank = 'OTHER'").count()).isEqualTo(2000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          id = 5                               |    1 |  100 rows, 4 files
          id in (5, 3005) or id >= 3990        |   12 |  300 rows, 4 files
          id < 5000000000 and home.zip < 150   |  150 |  200 rows, 4 files
          not (id < 5000000000 and id >= 100)  |  100 | 4000 rows, 4 files
          shop.zip > 3899                      |  100 |  100 rows, 4 files
          shop.city like 'c399%'               |   11 |  300 rows, 4 files
          tier = 'GOLD' and part > 0           | 1000 | 1000 rows, 3 files
          part % 2 = 1                         | 2000 | 2000 rows, 2 files
          _metadata.file_path like '%part=2%'  | 1000 | 1000 rows, 1 files
          """)
  void parquetSkipsWhatAFilterRulesOut(String filter, int rows, String read) {
    Dataset<Order> query = orders().where(filter);
    assertThat(read(query)).isEqualTo(read);
    assertThat(query.collectAsList()).hasSize(rows);
  }

  @Test
  void theScanGivesBatchesAndTheRecordsSchema() {
    Dataset<Order> query = orders().where("id = 1005");
    assertThat(scan(query).supportsColumnar()).isTrue();
    assertThat(query.schema()).isEqualTo(SkippingTest_OrderSchema.nested());
    assertThat(query.collectAsList())
        .containsExactly(
            new Order(1, 1005, Tier.GOLD, new Place("é", 1005), new Place("c1005", 1005)));
  }

  @Test
  void aJoinPrunesPartitions() {
    Dataset<Row> wanted =
        spark().range(4).selectExpr("int(id) part", "id * 2 twice").where("twice = 4");
    assertThat(read(orders().join(wanted.hint("broadcast"), "part")))
        .isEqualTo("1000 rows, 1 files");
  }

  @Test
  void csvAndJsonSkipPartitions() {
    for (String part :
        List.of("tier=GOLD/shop_zip=1", "tier=GOLD/shop_zip=2", "tier=TIN/shop_zip=1")) {
      save(folder, "csv/" + part + "/a.csv", "line,shop_city\n1,x\n");
      save(folder, "json/" + part + "/a.json", "{\"line\":1}");
    }
    RecordReader<Note> notes = SkippingTest_NoteSchema.read(spark());
    for (Dataset<Note> read : List.of(notes.csv(folder + "/csv"), notes.json(folder + "/json"))) {
      assertThat(read(read.where("tier = 'GOLD'"))).isEqualTo("2 rows, 2 files");
      assertThat(read(read.where("shop.zip > 1"))).isEqualTo("1 rows, 1 files");
      assertRefused("tier", read::count);
    }
  }

  @Test
  void rejectsStayWholeAndUnselectedColumnsAreChecked() {
    String path = folder + "/notes";
    spark()
        .sql(
            "SELECT * FROM VALUES (1, 'GOLD', 1), (2, 'TIN', 1), (3, 'GOLD', 1), (4, 'TIN', 2) t(line, tier, shop_zip)")
        .coalesce(1)
        .write()
        .partitionBy("shop_zip")
        .parquet(path);
    RecordReader<Note> notes = SkippingTest_NoteSchema.read(spark());
    assertRefused(
        "tier", () -> notes.parquet(path).where("shop.zip = 1").select("line").collectAsList());
    assertThat(notes.parquet(path).where("line < 3").first().line()).isEqualTo(1);
    Checked<Note> checked = notes.keepRejects().parquet(path);
    assertThat(checked.rows().select("line", "_metadata.row_index").collectAsList())
        .hasToString("[[1,0], [3,2]]");
    assertThat(
            checked
                .rejects()
                .where("line is null")
                .select("_metadata.row_index")
                .as(Encoders.LONG())
                .collectAsList())
        .containsExactlyInAnyOrder(1L, 0L);
  }

  @Test
  void metadataIsWhatSparksReaderGives() {
    Function<Dataset<?>, Dataset<Row>> some =
        rows ->
            rows.where("id in (5, 3999)")
                .select("id", "_metadata")
                .selectExpr("int(id)", "_metadata");
    List<Row> expected = some.apply(spark().read().parquet(table)).collectAsList();
    Runnable test =
        () ->
            assertThat(some.apply(orders()).collectAsList()).hasSize(2).hasSameElementsAs(expected);
    test.run();
    withConf("spark.sql.codegen.wholeStage", false, test);
    withConf("spark.sql.parquet.enableVectorizedReader", false, test);
  }

  @Test
  void aSplitFileGivesEachRowOnceWithItsIndex() {
    withConf(
        "spark.sql.files.maxPartitionBytes",
        10_000,
        () -> {
          Dataset<Order> split = orders().where("part = 1");
          assertThat(split.rdd().getNumPartitions()).isGreaterThan(2);
          assertThat(
                  split.selectExpr("count(*)", "count_if(id = 1000 + _metadata.row_index)").first())
              .hasToString("[1000,1000]");
        });
  }

  @Test
  void aFilterOnMetadataIsNotTakenForOneOnAColumnOfTheSameName() {
    spark().sql("SELECT 1 id, 'own' file_name").write().parquet(folder + "/named/file_size=1");
    assertThat(
            SkippingTest_NamedSchema.read(spark())
                .parquet(folder + "/named")
                .where("_metadata.file_size > 1 and _metadata.file_name like 'part%'")
                .collectAsList())
        .containsExactly(new Named(1, "own", 1));
  }

  @Test
  void equalReadsShareAnExchange() {
    Dataset<Row> both = orders().groupBy("tier").count().union(orders().groupBy("tier").count());
    scan(both);
    assertThat(both.queryExecution().executedPlan().toString()).contains("ReusedExchange");
  }

  @Test
  void equalReadsShareACacheThatFollowsTheFiles() {
    String path = folder + "/cached";
    spark().sql("SELECT 1 line, 7 shop_zip").write().parquet(path);
    RecordReader<Note> notes = SkippingTest_NoteSchema.read(spark());
    Dataset<Note> cached = notes.parquet(path).cache();
    try {
      assertThat(cached.count()).isEqualTo(1);
      spark()
          .sql("SELECT 2 line, named_struct('zip', 8) shop")
          .write()
          .mode("append")
          .parquet(path);
      assertThat(cached.orderBy("line").collectAsList())
          .containsExactly(
              new Note(1, null, new Place(null, 7)), new Note(2, null, new Place(null, 8)));
      assertThat(notes.parquet(path).storageLevel().useMemory()).isTrue();
      assertThat(notes.allowMissingColumns().parquet(path).storageLevel().useMemory()).isFalse();
      assertThat(notes.keepRejects().parquet(path).rows().storageLevel().useMemory()).isFalse();
      save(folder, "cached/part-00009", "");
      assertThat(notes.parquet(path).storageLevel().useMemory()).isFalse();
    } finally {
      cached.unpersist();
    }
  }
}
