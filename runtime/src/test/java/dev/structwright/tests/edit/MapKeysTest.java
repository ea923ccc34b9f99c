package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.interpreted;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static org.apache.spark.sql.functions.when;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.SchemaException;
import dev.structwright.ValueException;
import dev.structwright.edit.Edits;
import dev.structwright.edit.PathLens;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/** Edits of <code>m{key}</code>. */
class MapKeysTest {
  private static Dataset<Row> tags(String... rows) {
    return json("s array<struct<tags: map<string, int>>>", rows);
  }

  @Test
  void keysChangeWhileValuesAndNullsStay() {
    Edits edits =
        Edits.of(tags("{'s': [{'tags': {'Ab': 1, 'C': null}}, {'tags': {}}, {}, null]}"))
            .modify("s.tags{key}", functions::lower)
            .modify("s.tags.ab", n -> n.plus(1))
            .modify("s.tags{key}", functions::length);

    assertThat(edits.apply().schema())
        .isEqualTo(StructType.fromDDL("s array<struct<tags: map<int, int>>>"));
    everyWay(
        () ->
            assertThat(edits.apply().selectExpr("string(s)").first().getString(0))
                .isEqualTo("[{{2 -> 2, 1 -> null}}, {{}}, {null}, null]"));
  }

  @Test
  void theFieldsOfAKeyCanBeEdited() {
    Dataset<Row> rows =
        spark()
            .sql(
                "SELECT map(named_struct('a', 1, 'b', 1), 'x', named_struct('a', 2, 'b', 1), 'y') m");
    Dataset<Row> edited = Edits.of(rows).drop("m{key}.b").rename("m{key}.a", "z").apply();

    assertThat(edited.selectExpr("string(map_keys(m).z)").first().getString(0)).isEqualTo("[1, 2]");
    assertRefused("m{key}", () -> Edits.of(rows).drop("m{key}.a").apply().collect())
        .hasMessageContaining("two keys");
  }

  @Test
  void keysThatCollideOrTurnNullFailTheTask() {
    Edits edits = Edits.of(tags("{'s': [{'tags': {'a': 1, 'A': 2}}]}"));
    Edits lower = edits.modify("s.tags{key}", functions::lower);
    Runnable check =
        () -> {
          assertRefused("s.tags{key}", () -> lower.apply().collect())
              .isInstanceOf(ValueException.class)
              .hasMessageContainingAll("two keys 'a'", "map_filter");
          assertRefused(
                  "s.tags{key}",
                  () ->
                      edits
                          .modify("s.tags{key}", key -> when(key.equalTo("a"), 1))
                          .apply()
                          .collect())
              .hasMessageContaining("made a key null");
        };
    withConf("spark.sql.mapKeyDedupPolicy", "LAST_WIN", check);
    interpreted(check);
    assertRefused("s.tags{key}", () -> lower.apply().where("s[0].tags['a'] = 1").count());
  }

  @Test
  void whatAKeyCannotBeIsRefusedAtTheCall() {
    Edits edits = Edits.of(tags());
    assertRefused(
            "s.tags{key}",
            () -> edits.modify("s.tags{key}", key -> functions.map(key, key)).apply())
        .isInstanceOf(SchemaException.class)
        .hasMessageContaining("cannot be the key of a map");
    assertRefused("s.tags{key}", () -> edits.drop("s.tags{key}").apply())
        .hasMessageContaining("not a field");
  }

  @Test
  void aPathLensEditsKeys() {
    Dataset<Row> rows = json("m map<string, int>", "{'m': {'a': 1}}");
    assertThat(texts(rows.select(PathLens.of("m{key}", rows.schema()).modify(functions::upper))))
        .containsExactly("{'m':{'A':1}}");
  }
}
