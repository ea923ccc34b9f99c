package dev.structwright.tests.read;

import static dev.structwright.testing.Corpus.corpusFile;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static dev.structwright.tests.read.Saved.gzip;
import static dev.structwright.tests.read.Saved.save;
import static dev.structwright.tests.read.Saved.utf8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.PathException;
import dev.structwright.StructwrightException;
import dev.structwright.read.FileSchemas;
import dev.structwright.read.RecordReader;
import dev.structwright.record.RecordSchema;
import dev.structwright.schema.Schemas;
import dev.structwright.testing.Compiled;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Finds the schemas of files, and reads the files with the records that are written for them. */
class InferenceTest {
  @TempDir Path folder;

  /** Files, with the schema that they must give and the rows that they must then read as. */
  private record Case(String path, String format, String schema, List<String> rows) {}

  private final List<Case> cases = new ArrayList<>();

  private static StructType infer(String path) {
    return FileSchemas.infer(spark(), path);
  }

  private void add(String format, String text, String schema, String... rows) {
    cases.add(new Case(save(folder, "case" + cases.size(), text), format, schema, List.of(rows)));
  }

  private String parquet(String name, String query) {
    spark().sql(query).coalesce(1).write().mode("append").parquet(folder.resolve(name).toString());
    return folder.resolve(name).toString();
  }

  @Test
  void theRecordsForTheSchemasReadTheFiles() {
    add(
        "csv",
        """
        n,zip,huge,grouped,big,fine,real,mixed,phone,paid,day,unsure,local,zoned,nanos,none,blank
        1,007,1e400,"1,234",12345678901234567890,0.12345678901234567891,1.5E3,1,+49,TRUE,31 Jan 2024,03/04/2024,2024-01-31,2024-01-31T00:00:00Z,2024-01-31 10:00:00.123456789,,""
        -2,12,1,5,1,2,NaN,true,1,false,2024-02-01,13/04/2024,2024-01-31 10:15,2024-01-31T01:00:00+01:00,,,1
        """,
        "n bigint, zip string, huge string, grouped string, big decimal(38,0), fine decimal(38,20), real double, mixed string, phone string, paid boolean, day date, unsure string, local timestamp_ntz, zoned timestamp, nanos string, none string, blank string",
        "1|007|1e400|1,234|12345678901234567890|0.12345678901234567891|1500.0|1|+49|true|2024-01-31|03/04/2024|2024-01-31 00:00:00|2024-01-31 00:00:00|2024-01-31 10:00:00.123456789|null|",
        "-2|12|1|5|1|2.00000000000000000000|NaN|true|1|false|2024-02-01|13/04/2024|2024-01-31 10:15:00|2024-01-31 00:00:00|null|null|1");
    add(
        "csv",
            "Sales, March;;\r\nExported;2024-05-01;\r\n;;\r\nid;Net Price;note\r\n1;1,5;\"a\nb\"\r\n;;\r\n",
        "id bigint, `Net Price` string, note string", "1|1,5|a\nb");
    add("csv", ",a\n0,\"x\\\"y\"\n", "`` bigint, a string", "0|x\"y");
    add(
        "json",
        """
        {"id": 9007199254740993, "n": 1, "code": "12", "mixed": 1, "o": {"a": [1, 2.5]}, "cased": {"k": 1, "K": 2}, "twice": {"a": 1, "a": 2}, "e": {}, "l": []}
        {"ID": 0.5, "n": null, "mixed": {"a": 1e400}, "o": {"day": "2024-01-31"}, "l": [[1], "x"]}
        """,
        "id decimal(38,1), n bigint, code string, mixed string, o struct<a: array<double>, day: date>, cased map<string, bigint>, twice string, e string, l array<string>",
        "9007199254740993.0|1|12|1|{[1.0, 2.5], null}|{k -> 1, K -> 2}|{\"a\":1,\"a\":2}|{}|[]",
        "0.5|null|null|{\"a\":1e400}|{null, 2024-01-31}|null|null|null|[[1], x]");
    save(folder, "parts/year=2024/code=01/a.gz", gzip("[{\"a\": 1}]"));
    save(
        folder,
        "parts/year=__HIVE_DEFAULT_PARTITION__/code=2/b",
        "```json\n// One more.\n{\n\"b\": true\n}\n```");
    cases.add(
        new Case(
            folder.resolve("parts").toString(),
            "json",
            "a bigint, b boolean, year bigint, code string",
            List.of("1|null|2024|01", "null|true|null|2")));
    parquet(
        "stored/day=2024-01-31",
        "select 1 a, 1 b, cast(null as int) c, named_struct('x', 1) s, interval 1 day i");
    parquet("stored/day=2024-02-01", "select 2L A, 0.5 b, 'x' c, named_struct('y', array(2)) s");
    cases.add(
        new Case(
            folder.resolve("stored").toString(),
            "parquet",
            "a bigint, b decimal(11,1), c string, s struct<x: int, y: array<int>>, i interval day to second, day date",
            List.of(
                "1|1.0|null|{1, null}|INTERVAL '1 00:00:00' DAY TO SECOND|2024-01-31",
                "2|0.5|x|{null, [2]}|null|2024-02-01")));

    List<StructType> schemas = cases.stream().map(each -> infer(each.path())).toList();
    Compiled compiled = compile("small", schemas);
    for (int i = 0; i < cases.size(); i++) {
      Case each = cases.get(i);
      assertThat(schemas.get(i)).isEqualTo(StructType.fromDDL(each.schema()));
      RecordSchema<Object> record = compiled.schema("small.Data" + i + "Schema");
      compiled.run(
          () ->
              assertThat(texts(read(record.read(spark()), each.format(), each.path())))
                  .containsExactlyInAnyOrderElementsOf(each.rows()));
    }
  }

  /** Each test needs a package of its own, because tasks remember the classes that they loaded. */
  private Compiled compile(String packageName, List<StructType> schemas) {
    Map<String, String> sources = new HashMap<>();
    for (StructType schema : schemas) {
      String name = "Data" + sources.size();
      sources.put(name, Schemas.toJava(schema, packageName, name));
    }
    return Compiled.of(folder.resolve("javac"), sources);
  }

  private static Dataset<Row> read(RecordReader<Object> reader, String format, String path) {
    return (format.equals("csv")
            ? reader.csv(path)
            : format.equals("json") ? reader.json(path) : reader.parquet(path))
        .toDF();
  }

  /** Returns each row's values as Spark prints them. */
  private static List<String> texts(Dataset<Row> rows) {
    Column[] columns =
        Arrays.stream(rows.columns())
            .map(name -> functions.col("`" + name + "`").cast("string"))
            .toArray(Column[]::new);
    return rows.select(columns).collectAsList().stream().map(row -> row.mkString("|")).toList();
  }

  @Test
  void thePublicFilesReadWithTheirRecords() {
    String weather = corpusFile("seattle-weather.csv").toString();
    String quakes = corpusFile("earthquakes.json").toString();
    String spectrum = corpusFile("csv-spectrum") + "/*.csv";
    String impala = corpusFile("parquet/nullable.impala.parquet").toString();
    List<StructType> schemas =
        Stream.of(weather, quakes, spectrum, impala).map(InferenceTest::infer).toList();
    assertThat(schemas.get(0))
        .isEqualTo(
            StructType.fromDDL(
                "date date, precipitation double, temp_max double, temp_min double, wind double, weather string"));
    assertThat(schemas.get(2).fieldNames())
        .containsExactlyInAnyOrder(
            "a", "b", "c", "first", "last", "address", "city", "zip", "key", "val");
    Compiled compiled = compile("corpus", schemas);
    IntFunction<RecordReader<Object>> reader =
        i -> compiled.schema("corpus.Data" + i + "Schema").read(spark());
    compiled.run(
        () -> {
          assertThat(reader.apply(0).csv(weather).collectAsList()).hasSize(1461);
          assertThat(
                  texts(
                      reader
                          .apply(1)
                          .json(quakes)
                          .selectExpr(
                              "size(features) n", "array_max(features.properties.mag) mag")))
              .containsExactly("1707|6.4");
          assertThat(texts(reader.apply(2).allowMissingColumns().csv(spectrum).select("zip")))
              .contains("08123");
          assertThat(reader.apply(3).parquet(impala).toDF().collectAsList())
              .isEqualTo(spark().read().parquet(impala).collectAsList());
        });
  }

  @Test
  void theHeaderIsFoundInEveryForm() {
    String table = "id,name\n1,Ann\n2,\"a;b|c\"\n";
    Map<String, byte[]> forms = new HashMap<>();
    List.of(
            table,
            "name;id\nAnn, Lee;1\n",
            "id\tname\r1\tx\r",
            "\"id\"|\"name\"\n\"\"|\"x\"\n",
            "sep=:\nid:name\n1:x\n",
            "ID , name,\n1 , x,\n",
            "id,name\n1,x,\n2,y,\n",
            "id,,name\n1,,x\n",
            "id,name\n\n1,x\n\n2,y\n",
            "id,name",
            "```csv\n" + table + "```",
            "A title\n" + table,
            "[Draft] Sales, by day, in euros\n" + table,
            "Author,Bob\nExported,2024-05-01\n\n" + table,
            "# From: the till, at noon\n" + table,
            "A title\n\nid\n1\n")
        .forEach(text -> forms.put("form" + (char) ('a' + forms.size()), utf8(text)));
    forms.put("packed", gzip(table));
    forms.put("wide", table.getBytes(StandardCharsets.UTF_16));
    assertThat(infer(Saved.saveAll(folder, forms)))
        .isEqualTo(StructType.fromDDL("id bigint, name string"));
  }

  @Test
  void aTextThatStartsLikeAnotherFormatIsStillCsv() {
    assertThat(infer(save(folder, "a.json", "[id],[name]\n1,x\n")).fieldNames())
        .containsExactly("[id]", "[name]");
    assertThat(infer(save(folder, "a.parquet", "PAR1,b\n1,x\n")).fieldNames())
        .containsExactly("PAR1", "b");
    assertThat(infer(save(folder, "one", "note\nfirst\na;b\n")).fieldNames())
        .containsExactly("note");
  }

  @Test
  void theLastRowOfASplitFileCounts() {
    String csv = save(folder, "a", "a,b,c\n" + "1,1,1\n".repeat(20_000) + "01,1.5,1\n");
    String keys =
        IntStream.range(0, 300)
            .mapToObj(i -> "{\"m\": {\"k" + i + "\": 1}}" + " ".repeat(200) + "\n")
            .collect(Collectors.joining());
    String json = save(folder, "b", keys + "{\"m\": {\"k\": 0.5}, \"late\": true}");
    withConf(
        "spark.sql.files.maxPartitionBytes",
        30_000,
        () -> {
          assertThat(infer(csv)).isEqualTo(StructType.fromDDL("a string, b double, c bigint"));
          assertThat(infer(json))
              .isEqualTo(StructType.fromDDL("m map<string, double>, late boolean"));
        });
  }

  @Test
  void whatNestsTooDeeplyForASchemaIsText() {
    StructType schema = infer(save(folder, "a", "{\"a\":".repeat(150) + "1" + "}".repeat(150)));
    assertThat(Schemas.toJava(schema, "", "Deep")).containsOnlyOnce("String a");
  }

  static Stream<Arguments> badFiles() {
    return Stream.of(
        Arguments.of("", "is empty"),
        Arguments.of(" \n", "is empty"),
        Arguments.of("[]", "name no column"),
        Arguments.of("[1, 2]", "not a JSON object"),
        Arguments.of("[{\"a\": 1}, {", "cut short"),
        Arguments.of("{\"a\": 1}\n{\"a\": }\n", "line 2"),
        Arguments.of("{\"a\": 1, \"A\": 2}", "has both 'a' and 'A'"),
        Arguments.of("a,b,a\n1,2,3\n", "duplicated header"),
        Arguments.of("a,b,c\nx,y,z\nx,y\nx,y\nx,y\n", "too few fields"),
        Arguments.of("a;b\n1;x\n2;y;z\n3;y\n", "too many fields"),
        Arguments.of("id,name\n1,x\n\nsku,qty,day\nx,1,2\n", "line 4"),
        Arguments.of("a,b\n1,\"x\n", "unclosed quote"),
        Arguments.of("a,b\nx,1\nTotal,1\n", "totals row"),
        Arguments.of("café,b\n1,2\n", "not valid UTF-8"),
        Arguments.of("a,b\n1,café\n", "not valid UTF-8"),
        Arguments.of("\177ELF\2\1\1\0", "not CSV, JSON or Parquet"),
        Arguments.of("PAR1\25\0\25 cut short", "cannot be read as Parquet"));
  }

  @ParameterizedTest
  @MethodSource("badFiles")
  void aBadFileIsRefusedByName(String text, String problem) {
    String path = save(folder, "bad", text.getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> infer(path))
        .isInstanceOf(StructwrightException.class)
        .hasMessageContainingAll(path, problem);
  }

  @Test
  void filesThatNoOneRecordReadsAreRefused() {
    save(folder, "mixed/a", "a\n1\n");
    save(folder, "mixed/b", "{\"a\": 1}");
    assertThatThrownBy(() -> infer(folder.resolve("mixed").toString()))
        .hasMessageContainingAll("a is CSV", "b is JSON");
    parquet("stored/k=1", "select named_struct('x', 1L) s");
    parquet("stored/k=2", "select named_struct('x', 1D) s");
    assertRefused("s.x", () -> infer(folder.resolve("stored").toString()))
        .hasMessageContainingAll("bigint", "double", "k=2");
    assertThatThrownBy(() -> infer(folder.resolve("none").toString()))
        .isInstanceOf(PathException.class);
  }
}
