package dev.structwright.tests.reshape;

import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.structwright.edit.Edits;
import dev.structwright.edit.PathLens;
import dev.structwright.reshape.Reshape;
import dev.structwright.schema.Schemas;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every call that takes a path reads it in the same way. */
class PathSpellingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"a.b.xs", "A.B.XS", "`a`.`b`.`xs`", "a$b$xs", "a.b$xs"})
  void oneSpellingServesEveryCall(String path) {
    Dataset<Row> rows =
        throughParquet(
            json("a struct<b: struct<xs: array<int>, n: int>>", "{'a':{'b':{'xs':[7],'n':1}}}"),
            folder);
    assertThat(texts(Reshape.select(rows, path))).containsExactly("{'xs':[7]}");
    assertThat(texts(Reshape.explode(rows, path))).containsExactly("{'a':{'b':{'xs':7,'n':1}}}");
    assertThat(texts(Edits.of(rows).drop(path).apply())).containsExactly("{'a':{'b':{'n':1}}}");
    PathLens lens = PathLens.of(path, rows.schema());
    assertThat(texts(rows.select(lens.get()).toDF("value"))).containsExactly("{'value':[7]}");
    assertThat(texts(rows.select(lens.prune()))).containsExactly("{'a':{'b':{'n':1}}}");
  }

  @Test
  void aNameThatIsAddedIsTakenAsItIs() {
    Dataset<Row> rows = json("a struct<b: int>", "{'a':{'b':1}}");
    assertThat(texts(Edits.of(rows).withField("a$b", lit(2)).apply()))
        .containsExactly("{'a':{'b':1},'a$b':2}");
  }

  @Test
  void everyPathOfTheSchemaPageSelectsItsField() throws Exception {
    Dataset<Row> rows =
        throughParquet(
            spark()
                .sql(
                    "select map(named_struct('k', 1), named_struct('v', 2)) as m, array(array(named_struct('a.b', 3))) as grid,"
                        + " array(map('x', named_struct('w', 4))) as maps"),
            folder);
    Matcher fields =
        Pattern.compile("(?s)\\[\\[0,\"m\".*?]]](?=\\s*<)").matcher(Schemas.html(rows.schema()));
    assertThat(fields.find()).isTrue();
    Map<String, String> selected = new LinkedHashMap<>();
    for (JsonNode field : new ObjectMapper().readTree(fields.group())) {
      String path = field.get(2).asText();
      selected.put(
          path,
          Reshape.select(rows, path)
              .toDF("value")
              .selectExpr("cast(value as string)")
              .first()
              .getString(0));
    }
    assertThat(selected)
        .containsExactly(
            Map.entry("m", "{{1} -> {2}}"),
            Map.entry("m{key}", "[{1}]"),
            Map.entry("m{key}.k", "[1]"),
            Map.entry("m{}.v", "[2]"),
            Map.entry("grid", "[[{3}]]"),
            Map.entry("grid.`a.b`", "[[3]]"),
            Map.entry("maps", "[{x -> {4}}]"),
            Map.entry("maps[]{}.w", "[[4]]"));
  }

  @Test
  void keysCanBeSelected() {
    Dataset<Row> rows =
        throughParquet(json("m map<string, int>", "{'m':{'a':1,'b':2}}", "{}"), folder);
    everyWay(
        () ->
            assertThat(texts(Reshape.select(rows, "m{key}", "m{}")))
                .containsExactlyInAnyOrder(
                    "{'m_key':['a','b'],'m':[1,2]}", "{'m_key':null,'m':null}"));
  }
}
