package dev.structwright.tests.connect;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.tests.connect.Outcome.assertSameOnBoth;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.PathLens;
import dev.structwright.edit.Structs;
import dev.structwright.testing.ConnectOnly;
import dev.structwright.testing.Sparks;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/** A Column is made without a session, so the same one must work on both kinds. */
@ConnectOnly
class WithoutASessionTest {
  private static final StructType SCHEMA =
      StructType.fromDDL(
          "s struct<a: int not null, t: struct<u: int comment 'u'> not null> comment 's', xs array<bigint>, n int");

  private static Dataset<Row> rows() {
    return frame(SCHEMA, row(row(1, row(2)), List.of(5L, 6L), 3), row(null, null, 4));
  }

  @Test
  void oneColumnServesBothWhicheverSessionWasActive() {
    for (SparkSession active : List.of(Sparks.classic(), Sparks.bare())) {
      Column edited =
          Sparks.on(
              active,
              () ->
                  Structs.dropFields(Structs.withField(col("s"), "d", col("n")), "t")
                      .as("s", Metadata.fromJson("{\"k\":1}")));
      assertThat(assertSameOnBoth("Structs", () -> rows().select(edited)).rows())
          .containsExactly("{'s':{'a':1,'d':3}}", "{'s':null}");
      Column[] lens = Sparks.on(active, () -> PathLens.of("s.t.u", SCHEMA).modify(u -> u.plus(1)));
      assertThat(assertSameOnBoth("modify", () -> rows().select(lens)).schema()).isEqualTo(SCHEMA);
      Column read = Sparks.on(active, () -> PathLens.of("s.t.u", SCHEMA).get());
      assertThat(assertSameOnBoth("get", () -> rows().select(read)).rows())
          .containsExactly("{'u':2}", "{'u':null}");
    }
  }

  @Test
  void aColumnDoesNotTakeTheMetadataOfWhatItCopies() {
    Outcome both =
        assertSameOnBoth("set", () -> rows().select(PathLens.of("n", SCHEMA).set(col("s.t.u"))));
    assertThat(both.schema()).isEqualTo(SCHEMA);
  }

  @Test
  void aPathLensEditsOneElement() {
    Outcome both =
        assertSameOnBoth(
            "set", () -> rows().select(PathLens.of("xs[1]", SCHEMA).set(lit(0))).select("xs"));
    assertThat(both.rows()).containsExactly("{'xs':[5,0]}", "{'xs':null}");
    assertRefused("", () -> rows().select(PathLens.of("xs[1]", SCHEMA).set(lit("7"))).collect())
        .hasMessageContaining("would make xs[1] a string");
  }

  @Test
  void aPathLensRefusesRowsThatDifferFromItsSchema() {
    Column[] edited =
        PathLens.of("s.x", StructType.fromDDL("s struct<x: int, y: int not null> not null"))
            .set(lit(1));
    String ddl = "s struct<x: int, y: int>";
    assertThat(texts(json(ddl, "{'s':{'y':2}}").select(edited)))
        .containsExactly("{'s':{'x':1,'y':2}}");
    for (Dataset<Row> other :
        List.of(
            json(ddl, "{'s':{}}"),
            json(ddl, "{}"),
            json("s struct<x: int, y: int, z: int>", "{'s':{'y':2}}"))) {
      assertRefused("s", () -> other.select(edited).collect())
          .hasMessageContaining("the DataFrame's own schema");
    }
  }

  @Test
  void addStructFieldGoesThroughEveryElementThatThePathSpellsOut() {
    Outcome both =
        assertSameOnBoth(
            "add",
            () ->
                json("s struct<xs: array<struct<a: int>>>", "{'s':{'xs':[{'a':1},null]}}")
                    .select(Structs.addStructField("s.xs[]", "b", lit(2))));
    assertThat(both.rows()).containsExactly("{'s':{'xs':[{'a':1,'b':2},null]}}");
  }

  @Test
  void whatNeedsASchemaIsRefusedWithTheNearestWay() {
    assertRefused("a", () -> rows().select(Structs.withFieldRenamed(col("s"), "a", "z")))
        .hasMessageContaining("Edits.of(df).rename");
    assertRefused("xs[0].b", () -> rows().select(Structs.addStructField("xs[0]", "b", lit(1))))
        .hasMessageContaining("Edits.of(df).withField");
    Column labelled = lit(1).as("b", Metadata.fromJson("{\"k\":1}"));
    assertRefused("b", () -> rows().select(Structs.withField(col("s"), "b", labelled)))
        .hasMessageContaining("Edits.of(df).withField");
  }
}
