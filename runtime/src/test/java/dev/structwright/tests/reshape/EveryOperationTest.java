package dev.structwright.tests.reshape;

import static dev.structwright.testing.Corpus.corpusFile;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.reshape.FlattenOptions;
import dev.structwright.reshape.Reshape;
import dev.structwright.reshape.Selection;
import dev.structwright.testing.ClassicOnly;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every method of {@link Reshape} promises. */
class EveryOperationTest {
  private static final String DDL =
      "ts timestamp, s struct<n: int, xs: array<struct<v: int>>>, a__b int";

  private static final List<UnaryOperator<Dataset<Row>>> OPERATIONS =
      List.of(
          rows -> Reshape.explode(rows, "s.xs"),
          rows -> Reshape.explodeOuter(rows, "s.xs"),
          rows -> Reshape.unnest(rows, "s"),
          rows -> Reshape.unnestOuter(rows, "s.xs"),
          rows -> Reshape.nest(rows, "g", "s"),
          rows -> Reshape.select(rows, "ts", "s.xs.v"),
          rows -> Reshape.select(rows, Selection.of("ts").aliases("TS")),
          rows -> Reshape.unnest(Reshape.nest(rows, "g", "ts"), "g"),
          rows -> Reshape.flatten(rows, FlattenOptions.defaults().explodeArrays()),
          Reshape::flatten,
          Reshape::unflatten);

  @ClassicOnly("A Connect client has no SparkContext to count jobs with.")
  @Test
  void startsNoJob() {
    Dataset<Row> rows = json(DDL, "{}");
    int before = spark().sparkContext().dagScheduler().nextJobId().get();
    OPERATIONS.forEach(operation -> operation.apply(rows).schema());
    assertThat(spark().sparkContext().dagScheduler().nextJobId().get()).isEqualTo(before);
  }

  @Test
  void keepsAStreamsWatermark(@TempDir Path folder) throws Exception {
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.writeString(
        input.resolve("events.json"),
        "{'ts':'2024-01-01T00:00:10Z','s':{'xs':[{'v':1},{'v':2}]}}\n{'ts':'2024-01-01T01:00:00Z','s':{'xs':[{'v':9}]}}");
    Dataset<Row> stream =
        spark().readStream().schema(DDL).json(input.toString()).withWatermark("ts", "1 second");
    for (UnaryOperator<Dataset<Row>> operation : OPERATIONS) {
      Dataset<Row> out = operation.apply(stream);
      assertThat(out.isStreaming()).isTrue();
      assertThat(out.select("ts").schema().fields()[0].metadata().getLong("spark.watermarkDelayMs"))
          .isEqualTo(1000);
    }

    // Append mode emits a window only once the watermark has passed it.
    StreamingQuery query =
        Reshape.select(Reshape.unnest(stream, "s.xs"), Selection.of("ts", "s.v").aliases("at", "v"))
            .groupBy(functions.window(col("at"), "1 minute"))
            .sum("v")
            .writeStream()
            .format("memory")
            .queryName("reshaped_windows")
            .option("checkpointLocation", folder.resolve("checkpoint").toString())
            .start();
    try {
      query.processAllAvailable();
      assertThat(spark().table("reshaped_windows").drop("window").collectAsList())
          .containsExactly(row(3L));
    } finally {
      query.stop();
      spark().catalog().dropTempView("reshaped_windows");
    }
  }

  @Test
  void evaluatesANonDeterministicValueOnce() {
    // Unlike rand, whose copies share a seed, this gives another value each time it is evaluated.
    Column pair =
        functions
            .udf(
                (org.apache.spark.sql.api.java.UDF0<Row>) EveryOperationTest::twins,
                StructType.fromDDL("a string, xs array<string>"))
            .asNondeterministic()
            .apply();
    Dataset<Row> rows = spark().range(4).select(pair.as("s"));
    everyWay(
        () -> {
          for (Dataset<Row> out :
              List.of(
                  Reshape.flatten(rows, FlattenOptions.defaults().explodeArrays()),
                  Reshape.unnest(Reshape.explode(rows, "s.xs"), "s"),
                  Reshape.select(rows, "s.a", "s.xs[0]"))) {
            assertThat(out.collectAsList())
                .hasSize(4)
                .allMatch(row -> row.get(0).equals(row.get(1)));
          }
        });
  }

  private static Row twins() {
    String value = UUID.randomUUID().toString();
    return RowFactory.create(value, new String[] {value});
  }

  @Test
  void givesTheKnownAnswersForEarthquakes() {
    Dataset<Row> file =
        spark().read().option("multiLine", true).json(corpusFile("earthquakes.json").toString());
    Dataset<Row> flat = Reshape.flatten(Reshape.unnest(file.select("features"), "features"));
    assertThat(flat.columns()).filteredOn(name -> name.startsWith("properties__")).hasSize(26);
    List<Row> quakes =
        flat.select("id", "properties__mag", "properties__felt", "geometry__coordinates")
            .collectAsList();
    assertThat(quakes).hasSize(1707).allMatch(quake -> quake.getList(3).size() == 3);
    assertThat(quakes).filteredOn(quake -> quake.isNullAt(2)).hasSize(1580);
    Row strongest = Collections.max(quakes, Comparator.comparing(quake -> quake.getDouble(1)));
    assertThat(strongest.get(0) + " " + strongest.get(1)).isEqualTo("us1000chhc 6.4");
  }

  @Test
  void explodesParquetFromOtherWritersAsSqlDoes() {
    Dataset<Row> file =
        spark().read().parquet(corpusFile("parquet/nullable.impala.parquet").toString());
    Dataset<Row> inMemory = spark().createDataFrame(file.collectAsList(), file.schema());
    List<Row> expected =
        inMemory
            .selectExpr("id", "explode_outer(nested_struct.C.d) as d")
            .selectExpr("id", "explode_outer(d) as d")
            .select("id", "d.E", "d.F")
            .collectAsList();
    Dataset<Row> flat =
        Reshape.flatten(
            Reshape.select(file, "id", "nested_struct.C"),
            FlattenOptions.defaults().explodeArrays());
    assertThat(flat.collectAsList()).hasSizeGreaterThan(7).isEqualTo(expected);
  }
}
