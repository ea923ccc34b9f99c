package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.ansiOnAndOff;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.Edits;
import dev.structwright.edit.Place;
import dev.structwright.edit.Structs;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.streaming.Trigger;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditsTest {
  private static Dataset<Row> orders() {
    return json(
        "id int, s struct<x: int, y: int>, items array<struct<qty: int, price: int>>",
        "{'id':1,'s':{'x':10,'y':20},'items':[{'qty':2,'price':3},null,{'qty':4,'price':5}]}",
        "{'id':2}");
  }

  private static void assertFirst(String column, String expected, UnaryOperator<Edits> edits) {
    everyWay(
        () ->
            assertThat(texts(edits.apply(Edits.of(orders())).apply().select(column)).get(0))
                .isEqualTo("{'" + column + "':" + expected + "}"));
  }

  @Test
  void givesAFunctionTheParentAsEditedSoFar() {
    assertFirst(
        "items",
        "[{'n':3,'price':3,'total':9},null,{'n':5,'price':5,'total':25}]",
        edits ->
            edits
                .modify("items.qty", qty -> qty.plus(1))
                .rename("items.qty", "n")
                .withField(
                    "items.total", item -> item.getField("n").multiply(item.getField("PRICE"))));
    assertFirst(
        "s",
        "{'x':1,'y':20,'copy':{'x':1,'y':20}}",
        edits -> edits.withField("s.x", lit(1)).withField("s.copy", s -> s));
    assertFirst(
        "sum",
        "6",
        edits ->
            edits
                .withField("s.x", lit(5))
                .withField("sum", row -> row.getField("s").getField("x").plus(row.getField("id"))));
  }

  @Test
  void letsAFreeStandingColumnReadTheInputRow() {
    assertFirst(
        "s",
        "{'x':20,'y':10}",
        edits -> edits.withField("s.x", col("s.y")).withField("s.y", col("s.x")));
    assertFirst(
        "items",
        "[{'qty':1},null,{'qty':1}]",
        edits -> edits.drop("id", "items.price").withField("items.qty", col("id")));
    assertFirst(
        "items",
        "[{'qty':1},null,{'qty':1}]",
        edits ->
            edits.withField("id", lit(9)).drop("items.price").withField("items.qty", col("id")));
  }

  @Test
  void editsInsideAFieldThatAnEarlierEditMade() {
    assertFirst(
        "s",
        "{'x':10,'y':{'k':2,'more':[2]}}",
        edits ->
            edits
                .withField("s.y", expr("named_struct('k', id)"))
                .modify("s.y.k", k -> k.plus(1))
                .withField("s.y.more", y -> functions.array(y.getField("k"))));
    assertFirst(
        "made",
        "{'k':4}",
        edits ->
            edits
                .withField("made", expr("named_struct('j', id + 1)"))
                .modify("made.j", j -> j.plus(j))
                .rename("made.j", "k"));
  }

  @Test
  void keepsDataAndSchemaInStepWhenOneFieldIsEditedAgain() {
    assertFirst(
        "s",
        "{'x':10,'y':20,'p':'last','q':2}",
        edits ->
            edits.withField("s.p", lit(1)).withField("s.q", lit(2)).withField("s.p", lit("last")));
  }

  @Test
  void letsFunctionsUseLambdasAndStructs() {
    assertFirst(
        "items",
        "[{'qty':2,'all':[4,5]},null,{'qty':4,'all':[6,9]}]",
        edits ->
            edits
                .withField(
                    "items.all",
                    item ->
                        functions.transform(
                            functions.array(col("id"), item.getField("qty")),
                            n -> n.plus(item.getField("price"))))
                .drop("items.price"));
    assertFirst(
        "items",
        "[{'qty':2,'price':2},null,{'qty':4,'price':4}]",
        edits ->
            edits.modify(
                "items[]", item -> Structs.withField(item, "price", item.getField("qty"))));
    assertFirst(
        "s",
        "{'x':10,'y':21,'z':1}",
        edits -> edits.modify("s.y", y -> y.plus(1)).modify("s", s -> s.withField("z", lit(1))));
  }

  @Test
  void passesThroughArraysOfArraysWithoutTakingAnIndex() {
    Dataset<Row> grid =
        json("g array<array<struct<v: int>>>", "{'g':[[{'v':1},null],null,[{'v':2},{'v':3}]]}");
    everyWay(
        () -> {
          assertThat(texts(Edits.of(grid).modify("g.v", v -> v.multiply(10)).apply()))
              .containsExactly("{'g':[[{'v':10},null],null,[{'v':20},{'v':30}]]}");
          assertThat(
                  texts(
                      Edits.of(grid)
                          .modify("g[2].v", v -> v.multiply(10))
                          .withField("g[][0].v", lit(0))
                          .withField("g[7].v", lit(7))
                          .apply()))
              .containsExactly("{'g':[[{'v':0},null],null,[{'v':0},{'v':30}]]}");
        });
  }

  @Test
  void editsElementsAndMapEntries() {
    Dataset<Row> rows =
        json(
            "xs array<bigint>, m map<string, struct<v: int>>, n map<string, bigint>",
            "{'xs':[1,null,3],'m':{'a':{'v':1},'b':null,'c.d':{'v':2}},'n':{'a':1,'b':2}}",
            "{}");
    everyWay(
        () ->
            ansiOnAndOff(
                () ->
                    assertThat(
                            texts(
                                Edits.of(rows)
                                    .modify("xs[]", x -> x.plus(1))
                                    .withField("xs[0]", lit(0))
                                    .withField("m{}.w", lit(true))
                                    .modify("m.`c.d`.v", v -> v.plus(5))
                                    .withField("m.absent.v", lit(9))
                                    .withField("n.c", lit(3))
                                    .withField("n.b", lit(null))
                                    .modify("n.absent", v -> lit(9))
                                    .drop("n.a", "n.absent")
                                    .apply()))
                        .containsExactly(
                            "{'xs':[0,null,4],'m':{'a':{'v':1,'w':true},'b':null,'c.d':{'v':7,'w':true}},'n':{'b':null,'c':3}}",
                            "{'xs':null,'m':null,'n':null}")));
  }

  @Test
  void readsANameAsAKeyOfTheMapsType() {
    Dataset<Row> rows = spark().sql("select map(1, 'a', 2, 'b') as m");
    assertThat(Edits.of(rows).modify("m.2", functions::upper).apply().first().getJavaMap(0))
        .isEqualTo(Map.of(1, "a", 2, "B"));
    ansiOnAndOff(
        () ->
            assertRefused(
                    "m.`1.5`", () -> Edits.of(rows).modify("m.`1.5`", functions::upper).apply())
                .hasMessageContaining("no int"));
  }

  @Test
  void takesAwkwardNames() {
    Dataset<Row> rows =
        frame(
            "`a.b` struct<`c``d`: int, `e f`: int, `*/\"\\u000a`: int>, `*` int",
            row(row(1, 2, 3), 4));
    everyWay(
        () -> {
          Dataset<Row> result =
              Edits.of(rows)
                  .modify("`a.b`.`c``d`", v -> v.plus(1))
                  .rename("`A.B`.E F", "g.h")
                  .withField("`a.b`.`x[0]`", lit(0))
                  .apply();
          assertThat(result.schema().catalogString())
              .isEqualTo("struct<a.b:struct<c`d:int,g.h:int,*/\"\\u000a:int,x[0]:int>,*:int>");
          assertThat(result.first()).isEqualTo(row(row(2, 2, 3, 0), 4));
        });
  }

  @Test
  void followsTheSessionsCaseSensitivity() {
    Dataset<Row> rows =
        frame(
            new StructType().add("s", new StructType().add("a", "int").add("A", "int")),
            row(row(1, 2)));
    assertRefused("s.a", () -> Edits.of(rows).drop("s.a").apply())
        .hasMessageContaining("ambiguous");
    withConf(
        "spark.sql.caseSensitive",
        true,
        () ->
            assertThat(texts(Edits.of(rows).drop("s.a").apply())).containsExactly("{'s':{'A':2}}"));
  }

  @Test
  void keepsMetadataAndNullabilityEverywhere() {
    String ddl =
        "s struct<t: struct<u: %s comment 'u', v: int not null comment 'v'> not null comment 't'> not null comment 's', n bigint comment 'n'";
    Dataset<Row> rows = frame(ddl.formatted("int not null"));
    assertThat(
            Edits.of(rows)
                .modify("s.t.u", u -> u.plus(1))
                .modify("n", n -> n.plus(1))
                .apply()
                .schema())
        .isEqualTo(rows.schema());
    assertThat(Edits.of(rows).withField("s.t.u", col("n")).apply().schema())
        .isEqualTo(StructType.fromDDL(ddl.formatted("bigint")));
    assertThat(
            Edits.of(rows.withColumn("plain", lit(1)))
                .withField("plain", col("n"))
                .apply()
                .schema()
                .apply("plain")
                .metadata())
        .isEqualTo(Metadata.empty());
    Metadata fresh = Metadata.fromJson("{\"comment\": \"new\"}");
    assertThat(
            Edits.of(rows)
                .withField("s.t", lit(1).as("x", fresh))
                .modify("n", n -> n.as("x", fresh))
                .rename("s", "r")
                .apply()
                .schema())
        .isEqualTo(
            StructType.fromDDL(
                "r struct<t: int not null comment 'new'> not null comment 's', n bigint comment 'new'"));
  }

  @Test
  void evaluatesANonDeterministicValueOnce() {
    Column next =
        functions
            .udf(() -> AtomicHolder.CALLS.incrementAndGet(), DataTypes.IntegerType)
            .asNondeterministic()
            .apply();
    everyWay(
        () -> {
          int before = AtomicHolder.calls();
          Row result =
              Edits.of(orders().where("id = 1"))
                  .withField("s.x", next)
                  .withField("s.y", s -> s.getField("x"))
                  .modify("s.x", x -> x.minus(x))
                  .withField("r", next)
                  .modify("r", r -> r.plus(r))
                  .withField("copy", row -> row.getField("r"))
                  .apply()
                  .selectExpr("s.x", "s.y", "r", "copy")
                  .first();
          assertThat(AtomicHolder.calls()).isEqualTo(before + 2);
          assertThat(result.getInt(0)).isZero();
          assertThat(result.getInt(1) + result.getInt(2) / 2).isEqualTo(2 * before + 3);
          assertThat(result.getInt(3)).isEqualTo(result.getInt(2));
        });
  }

  private static final class AtomicHolder {
    static final AtomicInteger CALLS = new AtomicInteger();

    /** Reads the count where the tasks run, which on Connect is another JVM. */
    static int calls() {
      return spark()
          .range(1)
          .select(functions.udf(() -> CALLS.get(), DataTypes.IntegerType).apply())
          .first()
          .getInt(0);
    }
  }

  @Test
  void evaluatesNothingUnderANullParent() {
    everyWay(
        () ->
            assertThat(
                    texts(
                        Edits.of(orders().where("id = 2"))
                            .withField("s.x", expr("raise_error(string(id))"))
                            .withField("items.qty", expr("raise_error(string(id))"))
                            .apply()
                            .selectExpr(
                                "s is null as s", "items is null as items", "s.x is null as x")))
                .containsExactly("{'s':true,'items':true,'x':true}"));
  }

  @Test
  void keepsEachElementsOwnResultOfAUdf() {
    UDF1<Integer, Row> wrap = n -> row("n" + n);
    assertFirst(
        "items",
        "[{'qty':{'t':'n2'}},null,{'qty':{'t':'n4'}}]",
        edits ->
            edits
                .drop("items.price")
                .modify(
                    "items.qty",
                    qty -> functions.udf(wrap, StructType.fromDDL("t string")).apply(qty)));
  }

  @Test
  void takesWindowFunctions() {
    assertFirst(
        "s",
        "{'x':12,'y':20,'share':32}",
        edits ->
            edits
                .modify("s.x", x -> x.plus(1))
                .modify("s.x", x -> functions.max(x).over().plus(1))
                .withField(
                    "s.share", s -> functions.sum(s.getField("y")).over().plus(s.getField("x"))));
    assertFirst(
        "n",
        "3",
        edits ->
            edits.withField(
                "n", row -> functions.sum(row.getField("id")).over(Window.partitionBy())));
    assertRefused(
        "items[]",
        () -> Edits.of(orders()).modify("items.qty", qty -> functions.max(qty).over()).apply());
  }

  @Test
  void leavesEarlierInstancesAsTheyWere() {
    Edits base = Edits.of(orders()).drop("items");
    assertThat(base.drop("s").apply().columns()).containsExactly("id");
    assertThat(base.apply().columns()).containsExactly("id", "s");
  }

  @Test
  void keepsAStreamsWatermark(@TempDir Path folder) throws Exception {
    Dataset<Row> events =
        spark().sql("select timestamp'2024-01-01 00:00:00' as at, named_struct('n', 1) as s");
    events.write().parquet(folder.resolve("in").toString());
    Dataset<Row> stream =
        spark()
            .readStream()
            .schema(events.schema())
            .parquet(folder.resolve("in").toString())
            .withWatermark("at", "1 minute");
    Dataset<Row> edited =
        Edits.of(stream).modify("s.n", n -> n.plus(1)).rename("at", "time").apply();
    assertThat(edited.schema().apply("time").metadata())
        .isEqualTo(stream.schema().apply("at").metadata());
    // Spark refuses this aggregation in append mode unless the watermark is there.
    edited
        .groupBy(functions.window(col("time"), "1 minute"))
        .sum("s.n")
        .writeStream()
        .format("noop")
        .trigger(Trigger.AvailableNow())
        .start()
        .awaitTermination();
    edited
        .writeStream()
        .format("memory")
        .queryName("edited")
        .trigger(Trigger.AvailableNow())
        .start()
        .awaitTermination();
    assertThat(texts(spark().table("edited").select("s"))).containsExactly("{'s':{'n':2}}");
  }

  @Test
  void refusesBadPathsWithTheFieldsThatExist() {
    Edits edits = Edits.of(orders());
    assertRefused("items.pirce", () -> edits.drop("items.pirce").apply())
        .hasMessageContainingAll("Did you mean price?", "qty, price");
    assertRefused("t", () -> edits.withField("t.x", lit(1)).apply())
        .hasMessageContaining("id, s, items");
    assertRefused("s.x", () -> edits.drop("s.x").modify("s.x", x -> x).apply());
    assertRefused("s.z", () -> edits.withField("s.x", s -> s.getField("z")).apply())
        .hasMessageContaining("x, y");
    assertRefused("s.x.deeper", () -> edits.withField("s.x.deeper", lit(1)).apply())
        .hasMessageContaining("s.x is int");
    assertRefused("s[0]", () -> edits.drop("s[0]").apply()).hasMessageContaining("x, y");
    assertRefused("s..x", () -> edits.drop("s..x")).hasMessageContaining("position 3");
    assertRefused("", () -> edits.drop((String) null));
    assertRefused("s.x", () -> edits.rename("s.x", null));
    assertRefused("s.x", () -> edits.withField("s.x", (Column) null))
        .hasMessageContaining("lit(null)");
    assertRefused("s.x", () -> edits.rename("s.x", "Y").apply()).hasMessageContaining("taken");
    assertRefused("items[0]", () -> edits.drop("items[0]").apply())
        .hasMessageContaining("not a field");
    assertRefused("items[0]", () -> edits.withField("items[0].extra", lit(1)).apply())
        .hasMessageContaining("Keep its type");
  }

  @Test
  void aStructMadeOfAColumnKeepsItsMetadataThroughLaterEdits() {
    Dataset<Row> rows = json("x int comment 'c'", "{'x':1}");
    Function<Column, Column> wrap = x -> functions.struct(x.as("old"));

    StructType schema =
        Edits.of(rows)
            .withField("t", row -> wrap.apply(row.getField("x")))
            .withField("t.n", lit(1))
            .modify("x", wrap)
            .withField("x.n", lit(1))
            .apply()
            .schema();

    assertThat(schema.fields())
        .extracting(StructField::dataType)
        .containsOnly(StructType.fromDDL("old int comment 'c', n int not null"));
  }

  @Test
  void aNestedFieldPassesNoMetadataOnWhereverItIsReadFrom() {
    Function<Place, Column> wrap = at -> functions.struct(at.field("s.t.a").as("old"));
    StructType schema =
        Edits.of(json("s struct<t: struct<a: int comment 'c'>>", "{'s':{'t':{}}}"))
            .compute("top", wrap)
            .compute("s.near", wrap)
            .compute("s.t.beside", wrap)
            .apply()
            .selectExpr("top.*", "s.near.*", "s.t.beside.*")
            .schema();

    assertThat(schema.fields())
        .extracting(StructField::metadata)
        .containsOnly(Metadata.empty())
        .hasSize(3);
  }

  @Test
  void aCopyInsideAStructPassesNoMetadataOn() {
    Dataset<Row> edited =
        Edits.of(json("x int comment 'c', s struct<a: int>", "{'x':1,'s':{}}"))
            .compute("s.a", at -> at.field("x"))
            .modify("s.a", a -> functions.struct(a.as("old")))
            .apply();

    assertThat(edited.schema().apply("s").dataType())
        .isEqualTo(StructType.fromDDL("a struct<old: int> not null"));
  }

  @Test
  void aNewColumnKeepsTheMetadataOfItsFirstValue() {
    StructType schema =
        Edits.of(json("x int comment 'c'", "{'x':1}"))
            .withField("bare", lit(1))
            .withField("bare", col("x"))
            .withField("copy", col("x"))
            .withField("copy", lit(1))
            .apply()
            .schema();

    assertThat(schema)
        .isEqualTo(
            StructType.fromDDL("x int comment 'c', bare int, copy int not null comment 'c'"));
  }
}
