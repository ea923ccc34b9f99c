package dev.structwright.tests.reshape;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static dev.structwright.tests.reshape.Ddl.assertSchema;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.SchemaException;
import dev.structwright.reshape.FlattenOptions;
import dev.structwright.reshape.Reshape;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.testing.Sparks;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class FlattenTest {
  private static final FlattenOptions DEFAULTS = FlattenOptions.defaults();

  @Test
  void cleansNamesAndPutsShallowColumnsFirst() {
    String document =
        "{'boolean_key':'t','key_with_line-break':'x','nested':{'deeply':{'key':'a'},'key':'b'},"
            + "'pluralized_key':{'one':'1'},'sample_collection':['p','q','r']}";
    Dataset<Row> rows = spark().read().json(dataset(Encoders.STRING(), document));
    FlattenOptions options = DEFAULTS.safeNames().levelOrder();
    String[] names = {
      "boolean_key",
      "key_with_lineminus__break",
      "sample_collection",
      "nested__key",
      "pluralized_key__one",
      "nested__deeply__key"
    };
    assertThat(Reshape.flatten(rows, options).columns()).containsExactly(names);

    Dataset<Row> exploded = Reshape.flatten(rows, options.explodeArrays());
    assertThat(exploded.columns()).containsExactly(names);
    assertThat(exploded.collectAsList())
        .containsExactly(
            row("t", "x", "p", "b", "1", "a"),
            row("t", "x", "q", "b", "1", "a"),
            row("t", "x", "r", "b", "1", "a"));
  }

  @Test
  void keepsOrderMetadataAndExactNullabilityInOneProjection() {
    Dataset<Row> rows =
        frame(
            "a struct<x: int not null comment 'ex', b: struct<y: int not null>> not null comment 'outer', xs array<struct<z: int>>, id int not null comment 'key'",
            row(row(1, null), null, 7));
    Dataset<Row> flat = Reshape.flatten(rows);
    assertSchema(
        flat,
        "a__x int not null comment 'ex', a__b__y int, xs array<struct<z: int>>, id int not null comment 'key'");
    if (!Sparks.isConnect()) {
      assertThat(((Project) flat.queryExecution().analyzed()).child())
          .isEqualTo(rows.queryExecution().analyzed());
    }
    everyWay(
        () ->
            assertThat(Reshape.flatten(rows).select(rows.col("id"), col("a__b__y")).collectAsList())
                .containsExactly(row(7, null)));
  }

  @Test
  void stopsAtTheGivenDepth() {
    Dataset<Row> rows =
        frame("a struct<b: struct<c: int>, xs: array<int>>, ys array<struct<d: int>>");
    assertThat(Reshape.flatten(rows, DEFAULTS.maxDepth(0).explodeArrays()).schema())
        .isEqualTo(rows.schema());
    assertSchema(
        Reshape.flatten(rows, DEFAULTS.maxDepth(1).separator(".").explodeArrays()),
        "`a.b` struct<c: int>, `a.xs` array<int>, `ys.d` int");
  }

  @Test
  void explodesEveryLevelAndDropsNoRow() {
    Dataset<Row> rows =
        json(
            "id int, s struct<xs: array<array<struct<n: int>>>>, ys array<int>, m map<string, struct<v: int>>",
            "{'id':1,'s':{'xs':[[{'n':1},null],[]]},'ys':[5,6],'m':{'k':{'v':9}}}",
            "{'id':2,'s':null,'ys':[],'m':{}}");
    FlattenOptions options = DEFAULTS.explodeArrays().explodeMaps();
    assertThat(Reshape.flatten(rows, options).columns())
        .containsExactly("id", "s__xs__n", "ys", "m__key", "m__value__v");
    assertThat(Reshape.flatten(rows, DEFAULTS.explodeMaps()).columns())
        .containsExactly("id", "s__xs", "ys", "m__key", "m__value__v");
    everyWay(
        () ->
            assertThat(Reshape.flatten(rows, options).collectAsList())
                .containsExactly(
                    row(1, 1, 5, "k", 9),
                    row(1, 1, 6, "k", 9),
                    row(1, null, 5, "k", 9),
                    row(1, null, 6, "k", 9),
                    row(1, null, 5, "k", 9),
                    row(1, null, 6, "k", 9),
                    row(2, null, null, null, null)));
  }

  @Test
  void takesOddNamesAsTheyAre() {
    Dataset<Row> rows = frame("`a.b` struct<`c``d`: int, `e f+$`: int>", row(row(1, 2)));
    Dataset<Row> flat = Reshape.flatten(rows);
    assertThat(flat.columns()).containsExactly("a.b__c`d", "a.b__e f+$");
    assertThat(Reshape.unflatten(flat).schema()).isEqualTo(rows.schema());
    assertThat(Reshape.unflatten(flat).collectAsList()).containsExactly(row(row(1, 2)));
    assertThat(Reshape.flatten(rows, DEFAULTS.safeNames()).columns())
        .containsExactly("a__b__c`d", "a__b__efplus____");
  }

  @Test
  void refusesNamesThatCollideAndNamesBothSources() {
    assertRefused("a.b", () -> Reshape.flatten(frame("a struct<b: int>, a__b int")))
        .isInstanceOf(SchemaException.class)
        .hasMessageStartingWith("Both a.b and a__b would be named a__b.");
    assertRefused("a b", () -> Reshape.flatten(frame("`a b` int, ab int"), DEFAULTS.safeNames()))
        .hasMessageContaining("a b and ab");
    assertRefused(" ", () -> Reshape.flatten(frame("` ` int"), DEFAULTS.safeNames()))
        .hasMessageContaining("Nothing is left");
    Dataset<Row> cased = frame("a struct<b: int, B: int>", row(row(1, 2)));
    assertRefused("a.b", () -> Reshape.flatten(cased)).hasMessageContaining("letter case");
    withConf(
        "spark.sql.caseSensitive",
        true,
        () -> assertThat(texts(Reshape.flatten(cased))).containsExactly("{'a__b':1,'a__B':2}"));
  }

  @Test
  void refusesBadOptions() {
    assertRefused("", () -> DEFAULTS.separator("")).hasMessageContaining("separator");
    assertRefused("", () -> DEFAULTS.maxDepth(-1)).hasMessageContaining("-1");
    assertRefused("", () -> Reshape.unflatten(frame("a int"), ""))
        .hasMessageContaining("separator");
  }

  @Test
  void gathersScatteredColumnsWhereTheFirstStood() {
    Dataset<Row> flat =
        frame(
            "a__x int comment 'ex', __id int, A__b__y int, c__z int not null, end__ int",
            row(1, 2, null, 3, 4),
            row(null, 2, null, 3, 4));
    assertSchema(
        Reshape.unflatten(flat),
        "a struct<x: int comment 'ex', b: struct<y: int>>, __id int, c struct<z: int not null> not null, end__ int");
    everyWay(
        () ->
            assertThat(Reshape.unflatten(flat).collectAsList())
                .containsExactly(row(row(1, null), 2, row(3), 4), row(null, 2, row(3), 4)));
    assertSchema(
        Reshape.unflatten(frame("`a.b` int, c__d int"), "."), "a struct<b: int>, c__d int");
  }

  @Test
  void refusesAColumnThatIsBothLeafAndParent() {
    assertRefused("a__b", () -> Reshape.unflatten(frame("a__b__c int, a__b int")))
        .hasMessageStartingWith("a__b is both a column and the parent of a__b__c.");
    assertRefused("a__b", () -> Reshape.unflatten(frame("a__b int, a__b int")))
        .hasMessageStartingWith("Both");
  }

  /** Spark 4 loses {@code a.t.y} if it has to move that field past all these explodes. */
  @Test
  void keepsNestedFieldsBesideManyExplodes() {
    Dataset<Row> rows =
        json(
            "a struct<x: int, w: int, t: struct<b: boolean, m: map<string, int>, y: int>>, g struct<xs: array<array<int>>, m: map<string, int>>, e struct<s: struct<t: struct<d: int>, u: int, m: map<string, int>>>, n int, m map<string, struct<v: int>>",
            "{'a':{'x':1,'t':{'m':{'k':2},'y':3}},'g':{'xs':[[4]]},'m':{'j':{'v':5}}}");
    Dataset<Row> flat =
        Reshape.flatten(rows, FlattenOptions.defaults().explodeArrays().explodeMaps());
    assertThat(flat.collectAsList())
        .containsExactly(
            row(1, null, null, "k", 2, 3, 4, null, null, null, null, null, null, null, "j", 5));
  }

  @Test
  void flattensAndGathersFiveThousandLeaves() {
    Object[] structs =
        IntStream.range(0, 50)
            .mapToObj(s -> row(IntStream.range(s * 100, s * 100 + 100).boxed().toArray()))
            .toArray();
    Dataset<Row> rows = frame(wide(50, wide(100, DataTypes.IntegerType)), row(structs));
    Dataset<Row> flat = Reshape.flatten(rows);
    assertThat(flat.columns()).hasSize(5000).endsWith("f49__f99");
    // Spark's own conversion to a Row would take most of this test's time.
    IntUnaryOperator values =
        Sparks.isConnect()
            ? flat.first()::getInt
            : flat.queryExecution().executedPlan().executeCollect()[0]::getInt;
    assertThat(IntStream.range(0, 5000)).allMatch(i -> values.applyAsInt(i) == i);
    Dataset<Row> back = Reshape.unflatten(flat);
    assertThat(back.schema()).isEqualTo(rows.schema());
    assertThat(back.select("f0.f1", "f49.f99").collectAsList()).containsExactly(row(1, 4999));
  }

  @ClassicOnly("The Connect client cannot receive a schema that deep.")
  @Test
  void refusesWhatIsBeyondTheLimits() {
    DataType deep = DataTypes.IntegerType;
    for (int level = 0; level < 100; level++) {
      deep = wide(1, deep);
    }
    assertThat(Reshape.flatten(frame((StructType) deep)).columns())
        .containsExactly("f0" + "__f0".repeat(99));
    StructType deeper = wide(1, deep);
    assertRefused("f0", () -> Reshape.flatten(frame(deeper))).hasMessageContaining("100 levels");
    String name = "a" + "__a".repeat(100);
    assertRefused(name, () -> Reshape.unflatten(frame(name + " int")))
        .hasMessageContaining("100 levels");
    assertRefused(
            "f200.f0", () -> Reshape.flatten(frame(wide(201, wide(100, DataTypes.IntegerType)))))
        .hasMessageContaining("20,000");
  }

  private static StructType wide(int count, DataType type) {
    return new StructType(
        IntStream.range(0, count)
            .mapToObj(i -> DataTypes.createStructField("f" + i, type, true))
            .toArray(StructField[]::new));
  }
}
