package dev.structwright.tests.read;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.read.Saved.CLEAN;
import static dev.structwright.tests.read.Saved.assertRejects;
import static dev.structwright.tests.read.Saved.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import dev.structwright.tests.read.Saved.Tier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetTest {
  @TempDir Path folder;

  record Tag(String name, Double weight) {}

  @SparkSchema
  record Item(long id, Tier tier, String noteText, List<Tag> tags) {}

  private static RecordReader<Item> items() {
    return ParquetTest_ItemSchema.read(spark());
  }

  private String write(String name, String select) {
    String path = folder.resolve(name).toString();
    spark().sql("SELECT " + select).coalesce(1).write().mode("append").parquet(path);
    return path;
  }

  @Test
  void eachFileIsReadWithItsOwnSchema() {
    write("all [1]", "1 id, 'GOLD' tier, array(named_struct('name', 'a')) tags");
    String path =
        write(
            "all [1]",
            "array(named_struct('weight', 0.5F, 'name', 'b')) tags, 'new' noteText, 5000000000L ID, 0 extra");
    assertThat(items().parquet(path).collectAsList())
        .containsExactlyInAnyOrder(
            new Item(1, Tier.GOLD, null, List.of(new Tag("a", null))),
            new Item(5_000_000_000L, null, "new", List.of(new Tag("b", 0.5))));
  }

  @Test
  void manyFilesInPartitionFoldersAreRead() throws IOException {
    Path written = Path.of(write("one", "7 id"));
    try (Stream<Path> files = Files.list(written)) {
      byte[] bytes =
          Files.readAllBytes(
              files.filter(file -> file.toString().endsWith(".parquet")).findFirst().orElseThrow());
      IntStream.range(0, 40)
          .forEach(
              i ->
                  save(
                      folder,
                      "many/tier="
                          + (i < 30 ? "GOLD" : "__HIVE_DEFAULT_PARTITION__")
                          + "/"
                          + i
                          + ".parquet",
                      bytes));
    }
    List<Item> read = items().parquet(folder + "/many").collectAsList();
    assertThat(read)
        .hasSize(40)
        .containsOnly(new Item(7, Tier.GOLD, null, null), new Item(7, null, null, null));
    assertThat(read).filteredOn(item -> item.tier() == Tier.GOLD).hasSize(30);
  }

  @Test
  void badRowsFailOrAreRejected() {
    String path =
        write("a", "* FROM VALUES (1, 'GOLD'), (null, 'GOLD'), (3, 'TIN') AS t(id, tier)");
    Checked<Item> result = items().keepRejects().parquet(path);
    assertThat(result.rows().count()).isEqualTo(1);
    assertRejects(result, "null|id|null|found null*", "null|tier|TIN|*not a constant*");
    assertRefused("id", () -> items().parquet(path).count()).hasMessageContaining(path);
  }

  @Test
  void badBytesNeverBecomeReplacementCharacters() {
    String path = write("a", "1 id, array(named_struct('name', cast(X'41E9' AS STRING))) tags");
    assertRejects(items().keepRejects().parquet(path), "null|tags.name|A\\xE9|*not valid UTF-8*");
  }

  @Test
  void aFileThatDoesNotFitIsRefusedByName() {
    String lossy = write("lossy", "1.5D id");
    assertRefused("id", () -> items().parquet(lossy))
        .hasMessageContainingAll(lossy, "double", "bigint");
    assertRefused("id", () -> items().parquet(write("missing", "1 idd, 'GOLD' tier")))
        .hasMessageContaining("Did you mean idd?");
    assertRefused("noteText", () -> items().parquet(write("spelled", "1 id, 'x' note_text")))
        .hasMessageContaining("note_text");
    String text = save(folder, "a.parquet", CLEAN);
    assertRefused("", () -> items().parquet(text))
        .hasMessageContainingAll(text, "cannot be read as Parquet");
  }
}
