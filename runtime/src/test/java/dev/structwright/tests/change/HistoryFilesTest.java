package dev.structwright.tests.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.structwright.SchemaException;
import dev.structwright.StructwrightException;
import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Name;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.record.RecordSchema;
import dev.structwright.schema.SchemaHistory;
import dev.structwright.testing.Refusals;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class HistoryFilesTest {
  enum Status {
    PAID,
    OPEN
  }

  @SparkSchema(nonNull = true)
  record First(long id, @Nullable String cust, Status status) {}

  @SparkSchema(nonNull = true)
  record FirstRenamed(
      long id, @Name("cust") @Nullable String customer, @Flatten(omitPrefix = true) State state) {}

  @NullMarked
  record State(Status status) {}

  @SparkSchema(nonNull = true)
  record Second(long id, @WhenMissing("?") String cust, String status) {}

  @SparkSchema(nonNull = true)
  record Careless(int id, String cust, UUID status, int retries) {}

  @SparkSchema(nonNull = true)
  record Strict(long id, String cust, String status) {}

  @SparkSchema(nonNull = true)
  record WithText(long id, @Nullable String extra) {}

  @SparkSchema(nonNull = true)
  record WithNumber(long id, @Nullable Long extra) {}

  record Note(@Nullable String text) {}

  @SparkSchema(nonNull = true)
  record Gappy(@Flatten(times = 2) List<Note> notes) {}

  @SparkSchema
  record OddNames(
      @Name("a.b `c` \"d\" \\ \n<<<<<<< é😀") int a, @Name("1e3") int b, @Name("null") int c) {}

  sealed interface Payment {}

  record Cash() implements Payment {}

  record Card(char kind) implements Payment {}

  @NullMarked
  record Address(String city, @Nullable String zip) {}

  /** The stored file has this version, so a change to it needs a file of its own. */
  @SparkSchema(nonNull = true)
  @SuppressWarnings("ArrayRecordComponent") // No value of it is ever compared.
  record EveryKind(
      boolean on,
      byte tiny,
      short small,
      int count,
      long id,
      float ratio,
      double share,
      @Nullable String text,
      byte[] bytes,
      UUID uuid,
      BigInteger huge,
      @Precision(value = 9, scale = 2) BigDecimal price,
      LocalDate day,
      Instant at,
      LocalDateTime local,
      Duration span,
      Period months,
      Set<Status> states,
      Map<String, List<@Nullable Integer>> lists,
      Payment payment,
      @Flatten @Nullable Address home,
      @Flatten(times = 2) @Nullable List<String> tags) {}

  private static final RecordSchema<First> FIRST = HistoryFilesTest_FirstSchema.schema();
  private static final RecordSchema<Second> SECOND = HistoryFilesTest_SecondSchema.schema();
  private static final String FIRST_TEXT =
      """
      {
        "format": 1,
        "columns": [
          {"name": "id", "nullable": false, "type": "bigint"},
          {"name": "cust", "nullable": true, "type": "string"},
          {
            "name": "status",
            "nullable": false,
            "type": "enum",
            "constants": [
              "OPEN",
              "PAID"
            ]
          }
        ]
      }
      """;

  @TempDir Path folder;

  private void check(RecordSchema<?> schema) {
    SchemaHistory.at(folder).check(schema);
  }

  private static List<String> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void createsTheFolderAndAReadableFile() throws IOException {
    Path deep = folder.resolve("schemas/orders");
    SchemaHistory.at(deep).check(FIRST);
    assertThat(files(deep)).containsExactly("v001.json");
    assertThat(Files.readString(deep.resolve("v001.json"))).isEqualTo(FIRST_TEXT);
  }

  @Test
  void addsAFileOnlyWhenWhatIsStoredChanges() throws IOException {
    check(FIRST);
    check(FIRST);
    check(HistoryFilesTest_FirstRenamedSchema.schema());
    assertThat(files(folder)).containsExactly("v001.json");
    check(SECOND);
    check(SECOND);
    assertThat(files(folder)).containsExactly("v001.json", "v002.json");
  }

  @Test
  void listsEveryFindingWithItsFilesAndAddsNothing() throws IOException {
    check(FIRST);
    check(SECOND);
    Refusals.assertRefused("id", () -> check(HistoryFilesTest_CarelessSchema.schema()))
        .isInstanceOf(SchemaException.class)
        .hasMessage(
            """
            Careless would not read all the data of the versions in %s:
             - id in v001.json, v002.json is bigint, which does not safely convert to int. Keep a type that holds every stored value, or store the new type under a new column name.
             - cust in v001.json can be null, but is now non-null. Keep it nullable, or give it @WhenMissing.
             - status in v001.json can be one of OPEN, PAID, which does not always read as UUID. Declare it as String, or map the text with @Convert.
             - retries in v001.json, v002.json is missing. Make it nullable, give it @WhenMissing, or name its earlier column in @Formerly.
             - status in v002.json can be any text, which does not always read as UUID. Declare it as String, or map the text with @Convert.
            If no data of a version is left, delete its file."""
                .formatted(folder));
    assertThat(files(folder)).containsExactly("v001.json", "v002.json");
  }

  @Test
  void checksEarlierVersionsUntilTheirFilesAreDeleted() throws IOException {
    check(FIRST);
    check(SECOND);
    // It stores just what the second version does, but has lost the default that the first needs.
    RecordSchema<Strict> strict = HistoryFilesTest_StrictSchema.schema();
    Refusals.assertRefused("cust", () -> check(strict)).hasMessageContaining("in v001.json can");
    Files.delete(folder.resolve("v001.json"));
    check(strict);
    check(HistoryFilesTest_WithTextSchema.schema());
    assertThat(files(folder)).containsExactly("v002.json", "v003.json");
  }

  @Test
  void refusesARecordThatWouldNotReadItsOwnData() {
    Refusals.assertRefused("notes", () -> check(HistoryFilesTest_GappySchema.schema()))
        .hasMessageContaining("notes in its present version can have only nulls in slot 0");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void keepsAnyNameAsText() throws IOException {
    check(HistoryFilesTest_OddNamesSchema.schema());
    check(HistoryFilesTest_OddNamesSchema.schema());
    assertThat(files(folder)).containsExactly("v001.json");
  }

  @Test
  void takesAnyJsonFileWithABomAndCrlfAndIgnoresOtherFiles() throws IOException {
    Files.writeString(
        folder.resolve("from-a-branch.json"), "\uFEFF" + FIRST_TEXT.replace("\n", "\r\n"));
    Files.writeString(folder.resolve("README.md"), "Versions of the orders.");
    Files.writeString(folder.resolve("._v001.json"), "The Finder left this.");
    check(FIRST);
    assertThat(files(folder)).containsExactly("._v001.json", "README.md", "from-a-branch.json");
  }

  /** The stored file is never written again: every release must open it. */
  @Test
  void opensTheStoredFileOfFormat1() throws IOException {

    try (var stored = getClass().getResourceAsStream("/stored/version-format-1.json")) {
      Files.copy(stored, folder.resolve("v001.json"));
    }
    check(HistoryFilesTest_EveryKindSchema.schema());
    assertThat(files(folder)).containsExactly("v001.json");
  }

  static Stream<Arguments> damagedFiles() {
    return Stream.of(
        arguments("", "\"format\" is missing"),
        arguments("[]", "\"format\" is missing"),
        arguments(FIRST_TEXT.substring(0, 100), "cut short or is not JSON, at line 5"),
        arguments("id BIGINT", "not JSON"),
        arguments(FIRST_TEXT + FIRST_TEXT, "not JSON"),
        arguments("[".repeat(100_000), "not JSON"),
        arguments("<<<<<<< ours\n" + FIRST_TEXT + "=======\n>>>>>>> theirs\n", "merge-conflict"),
        arguments("{\"format\": 2, \"tables\": {}}", "has format 2"),
        arguments("{\"format\": 0, \"columns\": []}", "no format 0"),
        arguments("{\"format\": 1, \"columns\": {}}", "\"columns\" is missing, or is not an array"),
        arguments("{\"format\": 1, \"columns\": [7]}", "\"name\" is missing"),
        arguments("{\"format\": 1, \"columns\": [{\"group\": \"some\"}]}", "no kind of group"),
        arguments(
            "{\"format\": 1, \"columns\": [{\"group\": \"one\", \"columns\": []}]}",
            "non-null columns"),
        arguments(FIRST_TEXT.replace("true", "\"true\""), "is not true or false"),
        arguments(FIRST_TEXT.replace("true", "true, \"nullable\": false"), "not JSON"),
        arguments(FIRST_TEXT.replace("true", "true, \"note\": 1"), "\"note\" has no meaning"),
        arguments(FIRST_TEXT.replace("\"PAID\"", "7"), "distinct strings"),
        arguments(FIRST_TEXT.replace("cust", "ID"), "the column ID twice"),
        arguments(FIRST_TEXT.replace("bigint", "decimal(39,0)"), "unknown type"),
        arguments(FIRST_TEXT.replace("cust", "cüst"), "not UTF-8"));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("damagedFiles")
  void namesADamagedFileAndLeavesItAlone(String text, String words) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("v001.json"), bytes);
    assertThatThrownBy(() -> check(FIRST))
        .isExactlyInstanceOf(StructwrightException.class)
        .hasMessageContainingAll(file.toString(), words);
    assertThat(file).hasBinaryContent(bytes);
    assertThat(files(folder)).containsExactly("v001.json");
  }

  @Test
  void namesAFolderThatIsAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("orders"), "");
    assertThatThrownBy(() -> SchemaHistory.at(file).check(FIRST))
        .isExactlyInstanceOf(StructwrightException.class)
        .hasMessageContaining(file.toString());
  }

  /** Neither record reads the other's data, so whichever is added first must shut the other out. */
  @Test
  void addsOneVersionWhenChecksRace() throws Exception {
    List<RecordSchema<?>> rivals =
        List.of(
            HistoryFilesTest_WithTextSchema.schema(), HistoryFilesTest_WithNumberSchema.schema());
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (int round = 0; round < 20; round++) {
        Path shared = folder.resolve("round" + round);
        CyclicBarrier start = new CyclicBarrier(4);
        List<Callable<Throwable>> checks = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
          RecordSchema<?> schema = rivals.get(i % 2);
          checks.add(
              () -> {
                start.await();
                return catchThrowable(() -> SchemaHistory.at(shared).check(schema));
              });
        }
        List<Throwable> results = new ArrayList<>();
        for (Future<Throwable> result : threads.invokeAll(checks)) {
          results.add(result.get());
        }
        assertThat(results)
            .filteredOn(Objects::nonNull)
            .hasSize(2)
            .hasOnlyElementsOfType(SchemaException.class);
        assertThat(files(shared)).containsExactly("v001.json");
        SchemaHistory.at(shared).check(rivals.get(results.indexOf(null)));
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
