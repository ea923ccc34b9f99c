package dev.structwright.tests.schema;

import static dev.structwright.testing.Corpus.corpusFile;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.isSpark4;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.structwright.SchemaException;
import dev.structwright.record.RecordSchema;
import dev.structwright.schema.Schemas;
import dev.structwright.testing.Compiled;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ToJavaTest {
  @TempDir Path folder;

  private Compiled compiled(StructType schema, String name) {
    return Compiled.of(folder.resolve(name), Map.of(name, Schemas.toJava(schema, "made", name)));
  }

  private void assertRoundTrip(StructType schema, String name) {
    assertThat(compiled(schema, name).schema("made." + name + "Schema").nested()).isEqualTo(schema);
  }

  private static StructType named(DataType type, boolean nullable, Stream<String> names) {
    return new StructType(
        names
            .map(name -> DataTypes.createStructField(name, type, nullable))
            .toArray(StructField[]::new));
  }

  private static Stream<String> numbered(int count) {
    return IntStream.range(0, count).mapToObj(i -> "c" + i);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          order_id      | orderId
          ORDER_ID      | orderId
          Order Date    | orderDate
          URLPath       | urlPath
          IDs           | ids
          Größe (cm)    | größeCm
          2020          | field2020
          class         | classValue
          hashCode      | hashCodeValue
          _c0           | c0
          %             | field
          """)
  void givesNaturalNames(String column, String component) {
    assertThat(Schemas.toJava(new StructType().add(column, "int"), "", "R"))
        .contains("@Name(\"" + column + "\") Integer " + component + ")");
  }

  @Test
  void namesRecordsAfterTheirFieldsAndParents() {
    String ddl =
        "home struct<address: struct<a: int>>, work struct<address: struct<a: int>>, categories array<struct<a: int>>, "
            + "boxes map<struct<a: int>, struct<a: int>>, statuses array<struct<a: int>>, list struct<a: int>, user_id int, userId int";
    String source = Schemas.toJava(StructType.fromDDL(ddl), "", "Person");
    assertThat(
            Pattern.compile("record (\\w+)").matcher(source).results().map(found -> found.group(1)))
        .containsExactly(
            "Person",
            "Home",
            "Work",
            "Category",
            "BoxesKey",
            "Box",
            "Status",
            "PersonList",
            "Address",
            "WorkAddress");
    assertThat(source).contains("@Name(\"user_id\") Integer userId2,", "    Integer userId)");
  }

  @Test
  void compilesWhateverTheNames() {
    StructType structs =
        named(StructType.fromDDL("a array<string> not null"), false, RandomSchemas.NAMES.stream());
    assertRoundTrip(
        structs
            .add("ITEM2", structs.fields()[0].dataType())
            .add("inner", new StructType().add("item2", new StructType())),
        "Root");
  }

  @Test
  void compilesWhateverTheRecordIsCalled() {
    StructType schema =
        new StructType()
            .add(
                "a b", new ArrayType(new ArrayType(DataTypes.StringType, false), false), false, "c")
            .add("bytes", new ArrayType(DataTypes.BinaryType, false));
    List<String> names = List.of("List", "String", "Name", "NonNull", "Target", "Spark", "Row");
    Map<String, String> sources = new HashMap<>();
    // Each has its own package, where it hides a class from no other file.
    names.forEach(name -> sources.put(name, Schemas.toJava(schema, "in" + name, name)));
    Compiled compiled = Compiled.of(folder, sources);
    names.forEach(
        name ->
            assertThat(compiled.schema("in" + name + "." + name + "Schema").nested())
                .isEqualTo(schema));
  }

  @Test
  void boxesLongsWhereAConstructorHasNoRoom() {
    assertThat(Schemas.toJava(named(DataTypes.LongType, false, numbered(127)), "", "R"))
        .contains("long c126");
    assertRoundTrip(named(DataTypes.LongType, false, numbered(254)), "Wide");
  }

  @Test
  void saysWhichFieldsJavaCannotExpressAndWhy() {
    StructType schema =
        new StructType()
            .add("wide", named(DataTypes.IntegerType, true, numbered(255)))
            .add("cased", "struct<id: int, ID: int>")
            .add("nothing", "array<void>")
            .add("days", "interval day")
            .add("short", "varchar(3)")
            .add("rates", "map<decimal(3,0), decimal(5,2)>")
            .add(
                "nan",
                DataTypes.IntegerType,
                true,
                new MetadataBuilder().putDouble("x", Double.NaN).build())
            .add("essay", DataTypes.IntegerType, true, "é".repeat(40_000));
    assertRefused("nothing[]", () -> Schemas.toJava(schema, "", "R"))
        .isInstanceOf(SchemaException.class)
        .hasMessageContainingAll(
            "wide has 255 fields, and a record holds at most 254",
            "cased.ID collides with cased.id",
            "nothing[] is void",
            "days is interval day",
            "short is varchar(3)",
            "rates holds two decimal types",
            "nan has metadata",
            "essay has a name or metadata");
    assertRefused("", () -> Schemas.toJava(new StructType(), "", "R"))
        .hasMessageContaining("no fields");
  }

  @Test
  void refusesTheTypesThatSpark4Added() {
    assumeTrue(isSpark4(), "Spark 3.5 has neither type");
    StructType schema = StructType.fromDDL("v variant, s string collate UTF8_LCASE");
    assertRefused("v", () -> Schemas.toJava(schema, "", "R"))
        .hasMessageContainingAll("v is variant", "s is string collate");
  }

  @Test
  void refusesAnIllegalPackageOrRecordName() {
    StructType schema = StructType.fromDDL("a int");
    for (String name : List.of("a..b", "a.int", "a;", "1a")) {
      assertRefused("", () -> Schemas.toJava(schema, name, "R"))
          .hasMessageContaining("'" + name + "' is not a Java package");
    }
    for (String name : List.of("", "record", "A B", "a.B")) {
      assertRefused("", () -> Schemas.toJava(schema, "", name))
          .hasMessageContaining("'" + name + "' is not a Java record");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "earthquakes.json",
        "parquet/list_columns.parquet",
        "parquet/nested_lists.snappy.parquet",
        "parquet/nested_maps.snappy.parquet",
        "parquet/nullable.impala.parquet"
      })
  void givesRecordsThatHoldTheRowsOfPublicFiles(String name) {
    Dataset<Row> file =
        spark()
            .read()
            .option("multiLine", true)
            .format(name.endsWith(".json") ? "json" : "parquet")
            .load(corpusFile(name).toString());
    Compiled compiled = compiled(file.schema(), "Data");
    RecordSchema<Object> schema = compiled.schema("made.DataSchema");
    assertThat(schema.nested()).isEqualTo(file.schema());
    compiled.run(
        () -> {
          List<Object> records = schema.asNested(file).collectAsList();
          assertThat(spark().createDataset(records, schema.encoder()).toDF().collectAsList())
              .isNotEmpty()
              .isEqualTo(file.collectAsList());
        });
  }
}
