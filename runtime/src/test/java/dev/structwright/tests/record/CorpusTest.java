package dev.structwright.tests.record;

import static dev.structwright.testing.Corpus.corpusFile;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Name;
import dev.structwright.annotations.Naming;
import dev.structwright.annotations.SparkSchema;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class CorpusTest {
  enum Sky {
    rain,
    sun,
    fog,
    drizzle,
    snow
  }

  record Range(double max, double min) {}

  @SparkSchema(nonNull = true)
  record Day(
      LocalDate date,
      double precipitation,
      @Flatten(separator = "_") Range temp,
      double wind,
      Sky weather) {}

  @SparkSchema
  record Quakes(List<Feature> features) {}

  record Feature(String id, Facts properties, Geometry geometry) {}

  record Facts(double mag, OptionalInt felt) {}

  record Geometry(List<Double> coordinates) {}

  @SparkSchema(naming = Naming.SNAKE_CASE)
  record ListColumns(
      @Name("int64_list") List<Long> numbers, @Name("utf8_list") List<String> texts) {}

  @SparkSchema
  record NestedLists(List<List<List<String>>> a, int b) {}

  @SparkSchema
  record NestedMaps(Map<String, Map<Integer, Boolean>> a, int b, double c) {}

  @SparkSchema(naming = Naming.SNAKE_CASE)
  record Impala(
      Long id,
      List<Integer> intArray,
      List<List<Integer>> intArrayArray,
      Map<String, Integer> intMap,
      List<Map<String, Integer>> intMapArray,
      Nested nestedStruct) {
    record Nested(Integer a, List<Integer> b, C c, Map<String, G> g) {}

    record C(List<List<D>> d) {}

    record D(Integer e, String f) {}

    record G(H h) {}

    record H(List<Double> i) {}
  }

  @Test
  void givesTheKnownAnswersForSeattlesWeather() {
    Dataset<Row> flat =
        spark()
            .read()
            .schema(CorpusTest_DaySchema.encode())
            .option("header", true)
            .csv(corpusFile("seattle-weather.csv").toString());
    List<Day> days = CorpusTest_DaySchema.asNested(flat).collectAsList();
    assertThat(days.stream().collect(Collectors.groupingBy(Day::weather, Collectors.counting())))
        .isEqualTo(
            Map.of(Sky.rain, 641L, Sky.sun, 640L, Sky.fog, 101L, Sky.drizzle, 53L, Sky.snow, 26L));
    Day hottest = Collections.max(days, Comparator.comparing(day -> day.temp().max()));
    Day coldest = Collections.min(days, Comparator.comparing(day -> day.temp().min()));
    assertThat(hottest.date() + " " + hottest.temp().max()).isEqualTo("2014-08-11 35.6");
    assertThat(coldest.date() + " " + coldest.temp().min()).isEqualTo("2013-12-07 -7.1");
    assertThat(days.stream().mapToDouble(Day::precipitation).sum()).isCloseTo(4426.0, within(1e-6));
  }

  @Test
  void givesTheKnownAnswersForEarthquakes() {
    Dataset<Row> read =
        spark()
            .read()
            .schema(CorpusTest_QuakesSchema.encode())
            .option("multiLine", true)
            .json(corpusFile("earthquakes.json").toString());
    List<Feature> quakes = CorpusTest_QuakesSchema.asNested(read).first().features();
    assertThat(quakes).hasSize(1707).allMatch(quake -> quake.geometry().coordinates().size() == 3);
    Feature strongest =
        Collections.max(quakes, Comparator.comparing(quake -> quake.properties().mag()));
    assertThat(strongest.id() + " " + strongest.properties().mag()).isEqualTo("us1000chhc 6.4");
    assertThat(quakes).filteredOn(quake -> quake.properties().felt().isEmpty()).hasSize(1580);
  }

  @Test
  void decodesParquetFromOtherWritersToWhatSparkReads() {
    assertDecodes("list_columns.parquet", CorpusTest_ListColumnsSchema.encoder());
    assertDecodes("nested_lists.snappy.parquet", CorpusTest_NestedListsSchema.encoder());
    assertDecodes("nested_maps.snappy.parquet", CorpusTest_NestedMapsSchema.encoder());
    assertDecodes("nullable.impala.parquet", CorpusTest_ImpalaSchema.encoder());
  }

  private static <T> void assertDecodes(String file, Encoder<T> encoder) {
    Dataset<Row> plain = spark().read().parquet(corpusFile("parquet/" + file).toString());
    everyWay(
        () -> {
          assertThat(
                  spark()
                      .createDataset(plain.as(encoder).collectAsList(), encoder)
                      .toDF()
                      .collectAsList())
              .isEqualTo(plain.collectAsList());
          assertThat(
                  plain
                      .as(encoder)
                      .map((MapFunction<T, T>) each -> each, encoder)
                      .toDF()
                      .collectAsList())
              .isEqualTo(plain.collectAsList());
        });
  }
}
