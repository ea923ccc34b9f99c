package dev.structwright.tests.read;

import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static dev.structwright.tests.read.Saved.gzip;
import static dev.structwright.tests.read.Saved.save;
import static dev.structwright.tests.read.Saved.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.SchemaException;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.internal.files.FileSegment;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.RowSource;
import dev.structwright.internal.files.json.JsonFormat;
import dev.structwright.internal.files.text.TextFile;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose records are in an array inside each document. */
class RecordsAtTest {
  private static final String PAGE =
      "{\"items\": 0, \"data\": {\"note\": \"]}\\\"\", \"items\": [%s], \"next\": null}}";

  @TempDir Path folder;

  @SparkSchema(nonNull = true)
  record Item(int id) {}

  private static RecordReader<Item> items() {
    return RecordsAtTest_ItemSchema.read(spark()).recordsAt("data.items");
  }

  private static String page(int... ids) {
    return PAGE.formatted(
        Arrays.stream(ids)
            .mapToObj(id -> "{\"id\": " + id + "}")
            .collect(Collectors.joining(", ")));
  }

  /** Reads the text without a job, and returns each row or its fault. */
  private List<String> rows(String text, String... options) throws IOException {
    String[] all =
        Stream.concat(Stream.of("recordsAt", "data.items"), Stream.of(options))
            .toArray(String[]::new);
    return Targets.json(RecordsAtTest_ItemSchema.class, save(folder, "a.json", text), all);
  }

  @Test
  void everyLayoutGivesTheSameRecords() {
    String pretty = page(1, 2).replace("{\"", "{\n  \"").replace(", ", ",\r\n");
    Map<String, byte[]> forms =
        Map.of(
            "one", utf8(page(1, 2)),
            "pretty", utf8(pretty),
            "lines", utf8(page(1) + "\r\n\n" + page() + ", // none\n" + page(2) + "\n"),
            "joined", utf8(page(1) + page() + "," + page(2)),
            "escapes",
                utf8(page(1, 2).replace("data", "d\\u0061ta").replace("items", "item\\u0073")),
            "comments",
                utf8(
                    "/* a\n\"data\" */" + pretty.replace("[", "[ // ]\n").replace("}]", "},/**/]")),
            "fenced", utf8("```json\n" + pretty + "\n```\n"),
            "packed.gz", gzip(pretty),
            "wide", pretty.getBytes(StandardCharsets.UTF_16));
    assertThat(Saved.byFile(items().json(Saved.saveAll(folder, forms))))
        .hasSameSizeAs(forms)
        .allSatisfy(
            (name, read) -> assertThat(read).as(name).containsExactly(new Item(1), new Item(2)));
  }

  @Test
  void aBadElementIsARejectWithItsOwnLineAndText() {
    String path =
        save(
            folder,
            "a.json",
            PAGE.formatted(
                "\n{\"id\": 1},\n{\"id\": tru},\n12,\n{\"id\": 2}\n{\"id\": 3},,\n{\"id\": 4}\n"));
    Checked<Item> read = items().keepRejects().json(path);
    assertThat(read.rows().collectAsList()).containsExactly(new Item(1), new Item(2), new Item(4));
    assertThat(read.rejects().select("line", "text").collectAsList())
        .map(Row::toString)
        .containsExactly("[3,{\"id\": tru}]", "[4,12]", "[6,{\"id\": 3}]", "[6,,]");
    assertThat(refusalOf(() -> items().json(path).count())).hasMessageContaining("a.json, line 3");
  }

  @Test
  void aBadLineSpoilsNoOther() {
    String cut = page(2, 3).substring(0, page(2, 3).indexOf('3'));
    String twice = "{\"data\": {\"items\": [{\"id\": 4}]}, \"d\\u0061ta\": 1}";
    String text =
        String.join("\n", page(1), "{\"error\": \"busy\"}", cut, twice, "{\"data\" 1}", page(5));
    Checked<Item> read = items().keepRejects().json(save(folder, "a.json", text));
    assertThat(read.rows().collectAsList()).map(Item::id).containsExactly(1, 2, 4, 5);
    Saved.assertRejects(
        read,
        "2|*no array at data.items*",
        "3|*cut short*",
        "4|*'data' is duplicated*",
        "5|*where a colon should*");
    assertThat(read.rejects().first().<String>getAs("text")).isEqualTo("{\"error\": \"busy\"}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{\"data\": null}",
        "{\"data\": {\"items\": {\"id\": [1]}}}",
        "{\"Data\": {\"items\": []}}",
        "{\"data\": [{\"items\": []}]}",
        "[{\"data\": {\"items\": []}}]",
        "12",
        "\"data\""
      })
  void aDocumentWithoutTheArrayIsOneBadRow(String document) throws IOException {
    assertThat(rows(document + "\n" + page(1), "multiLine", "true"))
        .containsExactly(
            "bad: The document has no array at data.items. Mend it, or change recordsAt(...).",
            "[1]");
  }

  @Test
  void aDocumentThatIsCutAnywhereFailsItsFile() {
    String whole = page(1, 2);
    for (int length = 1; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertThat(refusalOf(() -> rows(cut)))
          .as(cut)
          .isInstanceOf(SchemaException.class)
          .hasMessageContaining("cut short");
    }
    assertThat(refusalOf(() -> rows("{\n\"a\": 1\n\"data\": {}}")))
        .hasMessageContaining("malformed JSON on line 3");
  }

  @Test
  void keysFollowTheOptionsForSyntax() throws IOException {
    assertThat(
            rows(
                "{data: {'items': [{id: 1}]}}",
                "allowSingleQuotes",
                "true",
                "allowUnquotedFieldNames",
                "true"))
        .containsExactly("[1]");
  }

  @Test
  void linesSplitAcrossTasks() {
    String text =
        IntStream.range(0, 500)
            .mapToObj(i -> page(2 * i, 2 * i + 1) + "\n")
            .collect(Collectors.joining());
    String path = save(folder, "a.json", text + "{}");
    withConf(
        "spark.sql.files.maxPartitionBytes",
        10_000,
        () -> {
          Checked<Item> read = items().keepRejects().json(path);
          assertThat(read.rows().collectAsList())
              .map(Item::id)
              .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 1000).boxed().toList());
          Saved.assertRejects(read, "501|*no array*");
        });
  }

  @Test
  void aLongDocumentIsRejectedByItsStart() {
    String text = page(1) + "\n{\"other\": \"" + "é".repeat(1 << 20) + "\"}\n" + page(2);
    Row reject = items().keepRejects().json(save(folder, "a.json", text)).rejects().first();
    assertThat(reject.<Long>getAs("line")).isEqualTo(2);
    assertThat(reject.<String>getAs("text")).matches("\\{\"other\": \"é{100,1000}\\.\\.\\.");
  }

  /**
   * The window that all bytes pass through only grows, so its last size is the most that was held.
   */
  @Test
  void aDocumentIsNotHeldInMemory() throws IOException {
    String element = "{\"id\": 1, \"pad\": \"" + "x".repeat(1000) + "\"},";
    String path =
        save(
            folder,
            "a.json",
            "{\"before\": \""
                + "x".repeat(10 << 20)
                + "\", \"data\": {\"items\": ["
                + element.repeat(10_000)
                + "]}}");
    ReadSettings settings = ReadSettings.DEFAULTS.withRecordsAt("data.items");
    long size = Files.size(Path.of(path));
    FileSegment whole =
        new FileSegment(new org.apache.hadoop.fs.Path(path), 0, size, size, false, Targets.HADOOP);
    TextFile file = new TextFile(whole, settings);
    int count = 0;
    try (RowSource rows =
        new JsonFormat(Targets.of(RecordsAtTest_ItemSchema.class, "ItemType", settings))
            .rows(file)) {
      while (rows.advance()) {
        count += rows.row().getInt(0);
      }
    }
    assertThat(count).isEqualTo(10_000);
    assertThat(file.window().bytes().length).isLessThanOrEqualTo(8 << 20);
  }

  @Test
  void aStreamReadsThemToo() throws Exception {
    save(folder, "in/a.json", page(1, 2) + "\n{}");
    String input = folder.resolve("in").toString();
    Checked<Item> read = items().stream().keepRejects().json(input);
    assertThat(drain(read.rows(), "elements")).containsExactly("[1]", "[2]");
    assertThat(drain(read.rejects().select("line", "text"), "element_rejects"))
        .containsExactly("[2,{}]");
    assertThat(refusalOf(() -> drain(items().stream().json(input), "all_elements")))
        .hasMessageContaining("no array at data.items");
  }

  private List<String> drain(Dataset<?> stream, String name) throws Exception {
    try {
      stream
          .writeStream()
          .format("memory")
          .queryName(name)
          .trigger(Trigger.AvailableNow())
          .option("checkpointLocation", folder.resolve(name).toString())
          .start()
          .awaitTermination();
      return spark().table(name).collectAsList().stream().map(Row::toString).toList();
    } finally {
      spark().catalog().dropTempView(name);
    }
  }
}
