package dev.structwright.tests.read;

import static dev.structwright.testing.Corpus.corpusFile;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Name;
import dev.structwright.annotations.Naming;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.record.RecordSchema;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public files, against their known answers. */
class PublicFilesTest {
  @SparkSchema
  record Spectrum(
      String a,
      String b,
      String c,
      String first,
      String last,
      String address,
      String city,
      String zip,
      String key,
      String val) {}

  record Range(double max, double min) {}

  @SparkSchema
  record Day(
      LocalDate date,
      @Precision(value = 4, scale = 1) BigDecimal precipitation,
      @Flatten(separator = "_") Range temp,
      String weather) {}

  record Properties(double mag, Integer felt) {}

  record Geometry(List<Double> coordinates) {}

  record Feature(String id, Properties properties, Geometry geometry) {}

  @SparkSchema
  record Quakes(List<Feature> features) {}

  @SparkSchema
  record Lists(List<List<List<String>>> a, int b) {}

  @SparkSchema
  record Maps(Map<String, Map<Integer, Boolean>> a, int b, double c) {}

  @SparkSchema(naming = Naming.SNAKE_CASE)
  record ListColumns(
      @Name("int64_list") List<Long> numbers, @Name("utf8_list") List<String> texts) {}

  record Leaf(@Name("E") Integer e, @Name("F") String f) {}

  record Branch(List<List<Leaf>> d) {}

  record Doubles(List<Double> i) {}

  record Holder(@Name("H") Doubles h) {}

  record Trunk(@Name("A") Integer a, List<Integer> b, @Name("C") Branch c, Map<String, Holder> g) {}

  @SparkSchema(naming = Naming.SNAKE_CASE)
  record Impala(
      Long id,
      List<Integer> intArray,
      List<List<Integer>> intArrayArray,
      Map<String, Integer> intMap,
      List<Map<String, Integer>> intMapArray,
      Trunk nestedStruct) {}

  @Test
  void csvSpectrumGivesItsRows(@TempDir Path copies) throws IOException {
    Path folder = corpusFile("csv-spectrum");
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.csv")) {
      for (Path file : files) {
        // A checkout may have turned CRLF into LF, while the answers beside them still expect it.
        String name = file.getFileName().toString();
        String text = Files.readString(file);
        Saved.save(copies, name, name.contains("crlf") ? text.replaceAll("\r?\n", "\r\n") : text);
      }
    }
    Map<String, List<Spectrum>> read =
        Saved.byFile(
            PublicFilesTest_SpectrumSchema.read(spark())
                .allowMissingColumns()
                .csv(copies.toString()));
    assertThat(read).hasSize(11);
    for (Map.Entry<String, List<Spectrum>> file : read.entrySet()) {
      Spectrum[] expected =
          new com.fasterxml.jackson.databind.ObjectMapper()
              .readValue(
                  folder.resolve(file.getKey().replace(".csv", ".json")).toFile(),
                  Spectrum[].class);
      assertThat(file.getValue()).as(file.getKey()).containsExactly(expected);
    }
  }

  @Test
  void seattleWeatherGivesItsFigures() {
    List<Day> days =
        PublicFilesTest_DaySchema.read(spark())
            .csv(corpusFile("seattle-weather.csv").toString())
            .collectAsList();
    assertThat(days.stream().collect(Collectors.groupingBy(Day::weather, Collectors.counting())))
        .isEqualTo(Map.of("rain", 641L, "sun", 640L, "fog", 101L, "drizzle", 53L, "snow", 26L));
    assertThat(days.stream().map(Day::precipitation).reduce(BigDecimal.ZERO, BigDecimal::add))
        .isEqualTo("4426.0");
    assertThat(Collections.max(days, Comparator.comparingDouble(day -> day.temp().max())))
        .extracting(Day::date, day -> day.temp().max())
        .containsExactly(LocalDate.of(2014, 8, 11), 35.6);
    assertThat(Collections.min(days, Comparator.comparingDouble(day -> day.temp().min())))
        .extracting(Day::date, day -> day.temp().min())
        .containsExactly(LocalDate.of(2013, 12, 7), -7.1);
  }

  @Test
  void earthquakesGiveTheirFigures() {
    List<Quakes> documents =
        PublicFilesTest_QuakesSchema.read(spark())
            .json(corpusFile("earthquakes.json").toString())
            .collectAsList();
    assertThat(documents).hasSize(1);
    List<Feature> quakes = documents.get(0).features();
    assertThat(quakes).hasSize(1707).allMatch(quake -> quake.geometry().coordinates().size() == 3);
    assertThat(quakes).filteredOn(quake -> quake.properties().felt() == null).hasSize(1580);
    assertThat(
            Collections.max(quakes, Comparator.comparingDouble(quake -> quake.properties().mag())))
        .extracting(Feature::id, quake -> quake.properties().mag())
        .containsExactly("us1000chhc", 6.4);
  }

  @Test
  void parquetFilesGiveWhatSparkReads() {
    Map.<String, RecordSchema<?>>of(
            "nested_lists.snappy", PublicFilesTest_ListsSchema.schema(),
            "nested_maps.snappy", PublicFilesTest_MapsSchema.schema(),
            "list_columns", PublicFilesTest_ListColumnsSchema.schema(),
            "nullable.impala", PublicFilesTest_ImpalaSchema.schema())
        .forEach(
            (name, schema) -> {
              String path = corpusFile("parquet/" + name + ".parquet").toString();
              assertThat(schema.read(spark()).parquet(path).toDF().collectAsList())
                  .as(name)
                  .isEqualTo(spark().read().parquet(path).collectAsList());
            });
  }
}
