package dev.structwright.tests.read;

import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.StructwrightException;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Encoder;

/**
 * Whatever Spark's CSV and JSON writers write reads back equal, or is refused with a remedy. One
 * job writes many small tables, each to a file of its own, because a file's head decides its form.
 * The values avoid only what the writers themselves lose: spaces around a CSV text, and the
 * microseconds of a time.
 */
class SparkWritersPropertyTest {
  private static final int TABLES = Integer.getInteger("structwright.tables", 40);
  private static final int ROWS_PER_TABLE = 3;

  @SparkSchema
  record Note(String who, String text) {}

  @SparkSchema
  record Word(String word) {}

  @SparkSchema
  record Scalars(
      String text,
      Long whole,
      Double real,
      Float single,
      @Precision(value = 20, scale = 9) BigDecimal money,
      Boolean truth,
      LocalDate day,
      Instant at) {}

  @SparkSchema
  record Nested(
      Scalars scalars,
      List<Note> notes,
      Map<String, Duration> spans,
      Map<Integer, Period> periods,
      LocalDateTime local) {}

  private Path folder;

  @BeforeTry
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("written");
  }

  @AfterTry
  void removeFolder() throws IOException {
    FileUtils.deleteDirectory(folder.toFile());
  }

  private static Arbitrary<String> anyText() {
    return Arbitraries.of(
            "a", "1", "é😀", " ", ",", ", ", ";", "|", "\t", "\n", "\r", "\r\n", "\"", "\"\"", "\\",
            "\\\\", "\\\"", "\",", "'", "#", "who", "text", "word", "Total", "null", "sep=;", "```",
            "//", "/*", "{}", "\u00a0", "\u2028")
        .list()
        .ofMaxSize(4)
        .map(parts -> String.join("", parts));
  }

  private static Arbitrary<String> csvText() {
    return anyText().map(String::trim).injectNull(0.25);
  }

  private static Arbitrary<Scalars> scalars(Arbitrary<String> text) {
    return Combinators.combine(
            text,
            Arbitraries.longs().injectNull(0.4),
            Arbitraries.oneOf(
                    Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong())),
                    Arbitraries.of(
                        1.234,
                        1000.0,
                        Double.NaN,
                        Double.NEGATIVE_INFINITY,
                        Double.MIN_VALUE,
                        -0.0))
                .injectNull(0.4),
            Arbitraries.randomValue(random -> Float.intBitsToFloat(random.nextInt()))
                .injectNull(0.4),
            Arbitraries.longs().map(n -> BigDecimal.valueOf(n, 9)).injectNull(0.4),
            Arbitraries.of(true, false).injectNull(0.4),
            Arbitraries.integers()
                .between(-900_000, 4_000_000)
                .map(LocalDate::ofEpochDay)
                .injectNull(0.4),
            instants().injectNull(0.4))
        .as(Scalars::new);
  }

  private static Arbitrary<Instant> instants() {
    return Arbitraries.randomValue(
        random ->
            Instant.ofEpochMilli(random.nextLong(-70_000_000_000_000L, 300_000_000_000_000L)));
  }

  private static <T> Arbitrary<List<T>> many(Arbitrary<T> rows) {
    return rows.list().ofSize(TABLES * ROWS_PER_TABLE);
  }

  @Provide
  Arbitrary<List<Note>> notes() {
    return many(Combinators.combine(csvText(), csvText()).as(Note::new));
  }

  /** The writer leaves out a row whose only column is null. */
  @Provide
  Arbitrary<List<Word>> words() {
    return many(anyText().map(String::trim).map(Word::new));
  }

  @Provide
  Arbitrary<List<Scalars>> flat() {
    return many(scalars(csvText()));
  }

  @Provide
  Arbitrary<List<Nested>> nested() {
    Arbitrary<String> text = anyText().injectNull(0.3);
    return many(
        Combinators.combine(
                scalars(text).injectNull(0.3),
                Combinators.combine(text, text)
                    .as(Note::new)
                    .injectNull(0.2)
                    .list()
                    .ofMaxSize(2)
                    .injectNull(0.3),
                Arbitraries.maps(
                        anyText(),
                        Arbitraries.longs()
                            .map(n -> Duration.of(n / 2, ChronoUnit.MICROS))
                            .injectNull(0.2))
                    .ofMaxSize(2)
                    .injectNull(0.3),
                Arbitraries.maps(
                        Arbitraries.integers(),
                        Arbitraries.integers()
                            .between(-9999, 9999)
                            .map(n -> Period.ofMonths(n).normalized()))
                    .ofMaxSize(2)
                    .injectNull(0.3),
                instants().map(at -> LocalDateTime.ofInstant(at, ZoneOffset.UTC)).injectNull(0.3))
            .as(Nested::new));
  }

  @Property(tries = 1, seed = "1", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void textsInCsv(@ForAll("notes") List<Note> all) throws IOException {
    checkCsv(
        SparkWritersPropertyTest_NoteSchema.class,
        SparkWritersPropertyTest_NoteSchema.encoder(),
        all);
  }

  @Property(tries = 1, seed = "2", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void oneColumnInCsv(@ForAll("words") List<Word> all) throws IOException {
    checkCsv(
        SparkWritersPropertyTest_WordSchema.class,
        SparkWritersPropertyTest_WordSchema.encoder(),
        all);
  }

  @Property(tries = 1, seed = "3", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void scalarsInCsv(@ForAll("flat") List<Scalars> all) throws IOException {
    checkCsv(
        SparkWritersPropertyTest_ScalarsSchema.class,
        SparkWritersPropertyTest_ScalarsSchema.encoder(),
        all);
  }

  @Property(tries = 1, seed = "4", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
  void anythingInJson(@ForAll("nested") List<Nested> all) {
    spark()
        .createDataset(all, SparkWritersPropertyTest_NestedSchema.encoder())
        .coalesce(1)
        .write()
        .json(folder + "/t");
    assertThat(
            SparkWritersPropertyTest_NestedSchema.read(spark()).json(folder + "/t").collectAsList())
        .containsExactlyElementsOf(all);
  }

  private <T> void checkCsv(Class<?> generated, Encoder<T> encoder, List<T> all)
      throws IOException {
    for (boolean header : List.of(true, false)) {
      Path written = folder.resolve("header-" + header);
      spark()
          .createDataset(all, encoder)
          .coalesce(1)
          .write()
          .option("header", header)
          .option("maxRecordsPerFile", ROWS_PER_TABLE)
          .csv(written.toString());
      File[] files = written.toFile().listFiles((parent, name) -> name.startsWith("part"));
      int refused = 0;
      for (File file : files) {
        int first = ROWS_PER_TABLE * Integer.parseInt(file.getName().replaceAll(".*-c|\\.csv", ""));
        List<T> rows = all.subList(first, Math.min(all.size(), first + ROWS_PER_TABLE));
        String named = "" + header;
        refused += isRefused(generated, file.toPath(), rows, "header", named) ? 1 : 0;
        // Under another name, such a first line is what it would be in a person's file.
        if (!Files.readString(file.toPath()).matches("(?s)(\"?sep=;|```).*")) {
          isRefused(
              generated,
              Files.copy(file.toPath(), written.resolve(first + ".csv")),
              rows,
              "header",
              named);
        }
      }
      assertThat(refused).isLessThan(files.length / 5);
    }
  }

  /** Fails unless the file gives {@code rows}, or a refusal that names an option. */
  private static boolean isRefused(Class<?> generated, Path file, List<?> rows, String... options)
      throws IOException {
    String text = Files.readString(file);
    List<Object> read;
    try {
      read = Targets.csvRecords(generated, file.toString(), options);
    } catch (StructwrightException e) {
      assertThat(e).as(text).message().containsAnyOf("delimiter(...)", "option(");
      return true;
    }
    assertThat(read).as(text).hasSameSizeAs(rows);
    boolean refused = false;
    for (int i = 0; i < rows.size(); i++) {
      if (read.get(i) instanceof String reason) {
        assertThat(reason).as(text).containsAnyOf("option(", "allowTotalsRow()");
        refused = true;
      } else {
        assertThat(read.get(i)).as(text).isEqualTo(rows.get(i));
      }
    }
    return refused;
  }
}
