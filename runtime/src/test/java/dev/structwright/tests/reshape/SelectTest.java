package dev.structwright.tests.reshape;

import static dev.structwright.testing.Frames.fieldsReadBy;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.ansiOnAndOff;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static dev.structwright.tests.reshape.Ddl.assertSchema;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.PathException;
import dev.structwright.reshape.Reshape;
import dev.structwright.reshape.Selection;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelectTest {
  private static Dataset<Row> people() {
    return frame(
        "id int not null, home struct<city: string comment 'town', post_code: string, post_box: int not null> not null, "
            + "work struct<city: string>, pets array<struct<name: string, born: int>>");
  }

  private static String[] columns(Selection selection) {
    return Reshape.select(people(), selection).columns();
  }

  @Test
  void usesLastNamesAndFullOnesWhereTheyClash() {
    assertSchema(
        Reshape.select(people(), "ID", "home.city", "work$city", "home.post_box"),
        "id int not null, home_city string comment 'town', work_city string, post_box int not null");
    assertThat(columns(Selection.of("id", "home.post_box").fullNames()))
        .containsExactly("id", "home_post_box");
    assertThat(columns(Selection.of("id", "id", "home.city").aliases("a", "b", "c.d")))
        .containsExactly("a", "b", "c.d");
  }

  @Test
  void prefersAFieldWithADollarInItsName() {
    Dataset<Row> rows =
        frame("`x$y` int, x struct<y: int, z: struct<`w$v`: int>>", row(1, row(2, row(3))));
    assertThat(texts(Reshape.select(rows, "x$y", "x.y", "x$z$w$v")))
        .containsExactly("{'x$y':1,'y':2,'w$v':3}");
  }

  @Test
  void passesThroughArraysAndMaps() {
    Dataset<Row> rows =
        json(
            "items array<struct<p: struct<n: int>, tags: array<string>>>, grid array<array<struct<v: int>>>, m map<string, struct<t: int>>",
            "{'items':[{'p':{'n':1},'tags':['a','b']},null,{}],'grid':[[{'v':1},null],null],'m':{'eu':{'t':5},'us':null}}",
            "{'items':[]}");
    everyWay(
        () ->
            assertThat(
                    texts(
                        Reshape.select(
                            rows,
                            "items.p.n",
                            "items[0].tags",
                            "items[].tags[1]",
                            "grid.v",
                            "m{}.t",
                            "m.eu.t",
                            "m.us")))
                .containsExactly(
                    "{'n':[1,null,null],'items_0_tags':['a','b'],'items_tags_1':['b',null,null],'v':[[1,null],null],'m_t':[5,null],'m_eu_t':5,'us':null}",
                    "{'n':[],'items_0_tags':null,'items_tags_1':[],'v':null,'m_t':null,'m_eu_t':null,'us':null}"));
  }

  @Test
  void tellsTheFirstRowOfAGridFromItsFirstColumn() {
    Dataset<Row> rows = json("grid array<array<int>>", "{'grid':[[1,2],[3,4]]}");
    assertThat(
            texts(
                Reshape.select(
                    rows, Selection.of("grid[0]", "grid[][0]").aliases("row", "column"))))
        .containsExactly("{'row':[1,2],'column':[1,3]}");
  }

  @Test
  void readsKeysOfOtherTypesOnlyAsTheyPrint() {
    Dataset<Row> rows = spark().range(1).select(functions.map(lit(1), lit("one")).as("m"));
    assertThat(texts(Reshape.select(rows, "m.1", "m.2"))).containsExactly("{'1':'one','2':null}");
    ansiOnAndOff(
        () -> {
          assertRefused("m.`1.5`", () -> Reshape.select(rows, "m.`1.5`"))
              .hasMessageContaining("is no int");
          assertRefused("m.x", () -> Reshape.select(rows, "m.x")).hasMessageContaining("is no int");
        });
  }

  @Test
  void letsParquetReadOnlyTheSelectedFields(@TempDir Path folder) {
    Dataset<Row> stored = throughParquet(people(), folder);
    assertThat(fieldsReadBy(Reshape.select(stored, "home.city", "pets.name")))
        .isEqualTo("struct<home:struct<city:string>,pets:array<struct<name:string>>>");
    assertThat(fieldsReadBy(Reshape.flatten(stored).select("home__post_box")))
        .isEqualTo("struct<home:struct<post_box:int>>");
  }

  @Test
  void matchesColumnsAndFields() {
    assertThat(
            columns(Selection.of().startsWith("HO").endsWith("k").contains("et").matches("^i.$")))
        .containsExactly("home", "work", "pets", "id");
    assertThat(
            columns(
                Selection.of()
                    .endsWith("home", "box")
                    .startsWith("home", "post")
                    .contains("work", "it")
                    .matches("pets", "orn")))
        .containsExactly("post_box", "post_code", "city", "born");
    assertThat(columns(Selection.of("pets.born").everything("pets").and("pets.name")))
        .containsExactly("born", "name");
    withConf(
        "spark.sql.caseSensitive",
        true,
        () ->
            assertThat(columns(Selection.of("id").startsWith("HO").matches("W")))
                .containsExactly("id"));
  }

  @Test
  void dropsTheParentOfASelectedFieldUnlessAsked() {
    Selection selection = Selection.of().everything().and("home.city", "pets[].name");
    assertThat(columns(selection)).containsExactly("id", "work", "city", "name");
    assertThat(columns(selection.keepParents()))
        .containsExactly("id", "home", "work", "pets", "city", "name");
  }

  @Test
  void refusesWhatCannotBeSelected() {
    assertRefused("home.cty", () -> columns(Selection.of("home$cty")))
        .isInstanceOf(PathException.class)
        .hasMessageContaining("Did you mean city?");
    assertRefused("pets.nme", () -> columns(Selection.of("pets.nme")))
        .hasMessageContaining("name, born");
    assertRefused("id.x", () -> columns(Selection.of("id.x"))).hasMessageContaining("id is int");
    assertRefused("home[0]", () -> columns(Selection.of("home[0]")))
        .hasMessageContaining("home is struct");
    assertRefused("id", () -> columns(Selection.of().everything("id")))
        .hasMessageContaining("Name a struct");
    assertRefused("", () -> columns(Selection.of().startsWith("z")))
        .hasMessageContaining("id, home, work, pets");
    assertRefused("", () -> columns(Selection.of("id", "home.city").aliases("a")))
        .hasMessageContaining("is 1")
        .hasMessageContaining("2: id, home.city");
    assertRefused("id", () -> columns(Selection.of("id", "home.city").aliases("a", "A")))
        .hasMessageStartingWith("Both id and home.city");
    assertRefused("", () -> Selection.of("id").aliases("")).hasMessageContaining("empty");
    assertRefused("", () -> Selection.of().matches("(")).hasMessageContaining("regular expression");
    assertRefused(
            "a.b",
            () -> Reshape.select(frame("a struct<b: int>, b int, a_b int"), "a.b", "b", "a_b"))
        .hasMessageStartingWith("Both a.b and a_b");
    assertRefused("a", () -> Reshape.select(frame("a int, A int"), "a"))
        .hasMessageContaining("ambiguous");
  }
}
