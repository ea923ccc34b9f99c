package dev.structwright.tests.reshape;

import static dev.structwright.testing.Frames.fieldsReadBy;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.reshape.Ddl.assertSchema;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.reshape.Reshape;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplodeTest {
  private static Dataset<Row> orders() {
    return json(
        "id int, items array<struct<sku: string, qty: int>>, last int",
        "{'id':1,'items':[{'sku':'a','qty':2},null],'last':9}",
        "{'id':2,'items':[],'last':9}",
        "{'id':3,'last':9}");
  }

  @Test
  void dropsRowsWithoutElementsUnlessOuter() {
    assertThat(Reshape.explode(orders(), "ITEMS").columns()).containsExactly("id", "items", "last");
    assertThat(Reshape.explode(orders(), "items").collectAsList())
        .containsExactly(row(1, row("a", 2), 9), row(1, null, 9));
    assertThat(Reshape.explodeOuter(orders(), "items").collectAsList())
        .containsExactly(row(1, row("a", 2), 9), row(1, null, 9), row(2, null, 9), row(3, null, 9));
  }

  @Test
  void unnestsANullElementToNulls(@TempDir Path folder) {
    Dataset<Row> stored = throughParquet(orders(), folder);
    assertThat(Reshape.unnest(stored, "items").columns())
        .containsExactly("id", "sku", "qty", "last");
    everyWay(
        () ->
            assertThat(Reshape.unnest(stored, "items").collectAsList())
                .containsExactly(row(1, "a", 2, 9), row(1, null, null, 9)));
    assertThat(Reshape.unnestOuter(stored, "items").select("id", "qty").collectAsList())
        .containsExactly(row(1, 2), row(1, null), row(2, null), row(3, null));
  }

  @Test
  void givesKeyAndValueForAMap() {
    Dataset<Row> rows =
        json("m map<string, struct<v: int>>, id int", "{'id':1,'m':{'a':{'v':5},'b':null}}");
    assertThat(texts(Reshape.explode(rows, "m")))
        .containsExactly("{'key':'a','value':{'v':5},'id':1}", "{'key':'b','value':null,'id':1}");
    assertThat(texts(Reshape.unnest(rows, "m")))
        .containsExactly("{'key':'a','v':5,'id':1}", "{'key':'b','v':null,'id':1}");
  }

  @Test
  void worksInsideStructsAndKeepsANullParentNull() {
    Dataset<Row> rows =
        json(
            "a struct<`b.c`: struct<p: int, xs: array<struct<xs: int, y: int>>, m: map<string, int>, q: int>>",
            "{'a':{'b.c':{'p':1,'xs':[{'xs':2,'y':3},null],'m':{'k':7},'q':4}}}",
            "{'a':{'b.c':null}}",
            "{'a':null}");
    everyWay(
        () -> {
          assertThat(texts(Reshape.explodeOuter(rows, "a.`b.c`.xs")))
              .containsExactly(
                  "{'a':{'b.c':{'p':1,'xs':{'xs':2,'y':3},'m':{'k':7},'q':4}}}",
                  "{'a':{'b.c':{'p':1,'xs':null,'m':{'k':7},'q':4}}}",
                  "{'a':{'b.c':null}}",
                  "{'a':null}");
          assertThat(texts(Reshape.explode(Reshape.unnest(rows, "a.`b.c`.xs"), "a.`b.c`.m")))
              .containsExactly(
                  "{'a':{'b.c':{'p':1,'xs':2,'y':3,'key':'k','value':7,'q':4}}}",
                  "{'a':{'b.c':{'p':1,'xs':null,'y':null,'key':'k','value':7,'q':4}}}");
          assertThat(texts(Reshape.unnest(rows, "a.`b.c`")))
              .containsExactly(
                  "{'a':{'p':1,'xs':[{'xs':2,'y':3},null],'m':{'k':7},'q':4}}",
                  "{'a':{'p':null,'xs':null,'m':null,'q':null}}",
                  "{'a':null}");
        });
  }

  @Test
  void keepsMetadataAndExactNullability() {
    StructType element = StructType.fromDDL("n int not null comment 'en'");
    StructType inner =
        new StructType()
            .add("xs", new ArrayType(element, false), true, "list")
            .add("t", element, false)
            .add("k", DataTypes.IntegerType, false, "kay");
    Dataset<Row> top = frame(inner);
    String rest = "t struct<n: int not null comment 'en'> not null, k int not null comment 'kay'";
    assertSchema(
        Reshape.explode(top, "xs"),
        "xs struct<n: int not null comment 'en'> not null comment 'list', " + rest);
    assertSchema(
        Reshape.explodeOuter(top, "xs"),
        "xs struct<n: int not null comment 'en'> comment 'list', " + rest);
    assertSchema(Reshape.unnest(top, "xs"), "n int not null comment 'en', " + rest);
    assertSchema(Reshape.unnestOuter(top, "xs"), "n int comment 'en', " + rest);

    Dataset<Row> nested = frame(new StructType().add("s", inner, true, "parent"));
    List<BiFunction<Dataset<?>, String, Dataset<Row>>> operations =
        List.of(Reshape::explode, Reshape::explodeOuter, Reshape::unnest, Reshape::unnestOuter);
    for (var operation : operations) {
      assertThat(operation.apply(nested, "s.xs").schema())
          .isEqualTo(
              new StructType().add("s", operation.apply(top, "xs").schema(), true, "parent"));
    }
    assertThat(Reshape.unnest(nested, "s.t").schema())
        .isEqualTo(
            new StructType()
                .add(
                    "s",
                    new StructType()
                        .add(inner.apply("xs"))
                        .add(element.apply("n"))
                        .add(inner.apply("k")),
                    true,
                    "parent"));
  }

  @Test
  void givesAnElementItsOwnDeclaredType() {
    Metadata declared =
        Metadata.fromJson("{\"__CHAR_VARCHAR_TYPE_STRING\":\"array<varchar(3)>\",\"a\":1}");
    Dataset<Row> rows = spark().range(1).select(functions.array(lit("x")).as("xs", declared));
    assertThat(Reshape.explode(rows, "xs").schema().apply("xs").metadata())
        .isEqualTo(Metadata.fromJson("{\"__CHAR_VARCHAR_TYPE_STRING\":\"varchar(3)\",\"a\":1}"));
  }

  @Test
  void letsParquetPruneThroughAnUnnest(@TempDir Path folder) {
    Dataset<Row> stored =
        throughParquet(
            json(
                "s struct<t: struct<id: int, big: string>, u: int>, xs array<struct<n: int, big: string>>",
                "{'s':{'t':{'id':1}},'xs':[{'n':5}]}"),
            folder);
    Dataset<Row> field = Reshape.unnest(stored, "s.t").select("s.id");
    assertThat(fieldsReadBy(field)).isEqualTo("struct<s:struct<t:struct<id:int>>>");
    Dataset<Row> element = Reshape.unnest(stored, "xs").select("n");
    assertThat(fieldsReadBy(element)).isEqualTo("struct<xs:array<struct<n:int>>>");
    assertThat(field.union(element).collectAsList()).containsExactly(row(1), row(5));
  }

  @Test
  void nestingCollectingAndUnnestingGivesTheRowsBack() {
    Dataset<Row> rows =
        frame(
            "x int not null comment 'ex', id int, `y.z` string",
            row(1, 1, "a"),
            row(2, 1, null),
            row(3, 2, "c"),
            row(3, 2, "c"));
    Dataset<Row> nested = Reshape.nest(rows, "data", "`y.z`", "X");
    assertSchema(
        nested, "id int, data struct<`y.z`: string, x: int not null comment 'ex'> not null");
    assertThat(Reshape.nest(rows, "data", "y.z", "x").schema()).isEqualTo(nested.schema());
    Dataset<Row> grouped = nested.groupBy("id").agg(functions.collect_list("data").as("data"));
    Dataset<Row> back = Reshape.unnest(grouped, "data").select("x", "id", "`y.z`");
    assertThat(back.schema()).isEqualTo(rows.schema());
    assertThat(back.collectAsList()).containsExactlyInAnyOrderElementsOf(rows.collectAsList());
  }

  @Test
  void refusesWhatCannotBeExplodedOrUnnested() {
    Dataset<Row> rows =
        frame(
            "id int, s struct<n: int, t: struct<n: int>>, items array<struct<id: int, tags: array<int>>>, m map<int, int>, key int");
    assertRefused("itms", () -> Reshape.explode(rows, "itms"))
        .isInstanceOf(PathException.class)
        .hasMessageContaining("Did you mean items?");
    assertRefused("s.n", () -> Reshape.explode(rows, "s.n"))
        .isInstanceOf(SchemaException.class)
        .hasMessageContaining("it is int");
    assertRefused("s", () -> Reshape.explode(rows, "s")).hasMessageContaining("Use unnest");
    assertRefused("id", () -> Reshape.unnest(rows, "id")).hasMessageContaining("Cannot unnest id");
    assertRefused("id.x", () -> Reshape.unnest(rows, "id.x")).hasMessageContaining("has no fields");
    assertRefused("items.tags", () -> Reshape.explode(rows, "items.tags"))
        .hasMessageContaining("Explode items first");
    assertRefused("items[0]", () -> Reshape.unnest(rows, "items[0]"))
        .hasMessageContaining("itself");
    assertRefused("id", () -> Reshape.unnest(rows, "items"))
        .hasMessageStartingWith("Both id and items.id");
    assertRefused("s.n", () -> Reshape.unnest(rows, "s.t"))
        .hasMessageStartingWith("Both s.n and s.t.n");
    assertRefused("m{key}", () -> Reshape.explode(rows, "m"))
        .hasMessageStartingWith("Both m{key} and key");
  }

  @Test
  void refusesWhatCannotBeNested() {
    Dataset<Row> rows = frame("id int, s struct<n: int>");
    assertRefused("g", () -> Reshape.nest(rows, "g")).hasMessageContaining("at least one");
    assertRefused("", () -> Reshape.nest(rows, "", "id")).hasMessageContaining("empty");
    assertRefused("di", () -> Reshape.nest(rows, "g", "di"))
        .hasMessageContaining("Did you mean id?");
    assertRefused("s.n", () -> Reshape.nest(rows, "g", "s.n")).hasMessageContaining("top-level");
    assertRefused("id", () -> Reshape.nest(rows, "g", "id", "ID")).hasMessageContaining("once");
    assertRefused("s", () -> Reshape.nest(rows, "s", "id")).hasMessageContaining("another name");
    assertSchema(Reshape.nest(rows, "id", "id"), "s struct<n: int>, id struct<id: int> not null");
  }
}
