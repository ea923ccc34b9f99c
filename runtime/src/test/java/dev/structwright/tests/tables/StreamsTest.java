package dev.structwright.tests.tables;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.PathException;
import dev.structwright.read.Checked;
import dev.structwright.read.CheckedReader;
import dev.structwright.read.RecordReader;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.tests.tables.Shop.Visit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
  @TempDir Path folder;

  private static RecordReader<Visit> visits() {
    return Shop_VisitSchema.read(spark());
  }

  /**
   * Runs the stream over what has arrived since its last run, and returns all that it has written.
   */
  private Dataset<Row> run(Dataset<?> stream, String name) throws Exception {
    String output = folder.resolve(name).toString();
    stream
        .writeStream()
        .trigger(Trigger.AvailableNow())
        .option("checkpointLocation", folder.resolve(name + "-checkpoint").toString())
        .start(output)
        .awaitTermination();
    return spark().read().schema(stream.schema()).parquet(output);
  }

  private List<String> runBoth(Checked<Visit> read) throws Exception {
    assertThat(read.rows().schema()).isEqualTo(Shop_VisitSchema.schema().nested());
    return Stream.concat(
            run(read.rows(), "rows").collectAsList().stream(),
            run(read.rejects(), "rejects").select("column").collectAsList().stream())
        .map(Row::toString)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "parquet"})
  @ClassicOnly("Connect has no readers of text files, and needs a first Parquet file.")
  void readsEachFileOnceAsItArrives(String format) throws Exception {
    // The folder above the stream's own gives no value.
    String input = Files.createDirectories(folder.resolve("id=9/in [1]")).toString();
    Supplier<Checked<Visit>> read =
        () -> {
          CheckedReader<Visit> reader = visits().stream().nullValues("${none}").keepRejects();
          return format.equals("csv")
              ? reader.csv(input)
              : format.equals("json") ? reader.json(input) : reader.parquet(input);
        };
    Checked<Visit> beforeAnyFile = read.get();
    spark()
        .sql("values (1, 'a', 5), (2, null, 5) as t(id, page, day)")
        .write()
        .mode("append")
        .format(format)
        .option("header", true)
        .partitionBy("day")
        .save(input);
    assertThat(runBoth(beforeAnyFile)).containsExactlyInAnyOrder("[1,a,5]", "[page]");
    spark()
        .sql("values ('b', 3, 6) as t(PAGE, id, day)")
        .write()
        .mode("append")
        .format(format)
        .option("header", true)
        .option("sep", ";")
        .partitionBy("day")
        .save(input);
    assertThat(runBoth(read.get())).containsExactlyInAnyOrder("[1,a,5]", "[3,b,6]", "[page]");
  }

  @Test
  @ClassicOnly("Connect has no readers of text files.")
  void failsOnABadRowOrAFolderThatIsNotThere() throws IOException {
    Path input = Files.createDirectories(folder.resolve("in"));
    Files.writeString(input.resolve("a.csv"), "id,page,day\nx,a,1\n");
    assertRefused("id", () -> run(visits().stream().csv(input.toString()).select("page"), "out"))
        .hasMessageContaining("a.csv, line 2");
    assertThat(refusalOf(() -> visits().stream().json(folder.resolve("none").toString())))
        .isInstanceOf(PathException.class);
  }

  @Test
  void readsATableAsItGrows() throws Exception {
    spark()
        .sql(
            "create table visits (id bigint, page string, day int) using parquet location '"
                + folder.resolve("table").toUri()
                + "'");
    try {
      spark().sql("insert into visits values (1, 'a', 5), (3000000000, 'b', 5)");
      assertThat(runBoth(visits().allowNarrowing().keepRejects().stream().table("visits")))
          .containsExactlyInAnyOrder("[1,a,5]", "[id]");
      spark().sql("insert into visits values (2, 'c', 6)");
      assertThat(
              runBoth(
                  visits()
                      .allowNarrowing()
                      .keepRejects()
                      .from(spark().readStream().table("visits"))))
          .containsExactlyInAnyOrder("[1,a,5]", "[2,c,6]", "[id]");
    } finally {
      spark().sql("drop table visits");
    }
  }

  @Test
  void parsesAStreamOfMessages() throws Exception {
    Path input = Files.createDirectories(folder.resolve("in"));
    Files.writeString(
        input.resolve("a.txt"),
        "{\"id\": 1, \"page\": \"a\", \"day\": 5}\n{\"id\": 2, \"page\": \"a\"}\n");
    assertThat(
            runBoth(
                visits()
                    .keepRejects()
                    .parseJson(spark().readStream().text(input.toString()), "value")))
        .containsExactlyInAnyOrder("[1,a,5]", "[day]");
  }
}
