package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.PathException;
import dev.structwright.SchemaException;
import dev.structwright.edit.Edits;
import dev.structwright.reshape.Reshape;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

/** {@code createField} and {@code unnest}. */
class CreateAndUnnestTest {
  private static final Metadata NOTE = Metadata.fromJson("{\"note\": 1}");

  @Test
  void absentParentsAreMadeAndNullOnesFilled() {
    Dataset<Row> rows =
        json(
            "a struct<n: int, b: struct<m: int>>, items array<struct<n: int>>, tags map<string, string>,"
                + " parts map<string, struct<x: int, y: int>>",
            "{'a': {'n': 1, 'b': {'m': 2}}, 'items': [{'n': 3}, null], 'tags': {'k': 'v'}, 'parts': {'p': {'y': 1}}}",
            "{'a': {'n': 1}, 'parts': {'o': null}}",
            "{}");
    Edits edits =
        Edits.of(rows)
            .createField("a.b.c.d", col("a.n"))
            .createField("a.b.c.e", lit(5))
            .createField("items.audit.by", lit("me"))
            .createField("tags.stage", lit("test"))
            .createField("parts.p.x", lit(7));
    everyWay(
        () ->
            assertThat(texts(edits.apply()))
                .containsExactly(
                    "{'a':{'n':1,'b':{'m':2,'c':{'d':1,'e':5}}},'items':[{'n':3,'audit':{'by':'me'}},{'n':null,'audit':{'by':'me'}}],"
                        + "'tags':{'k':'v','stage':'test'},'parts':{'p':{'x':7,'y':1}}}",
                    "{'a':{'n':1,'b':{'m':null,'c':{'d':1,'e':5}}},'items':null,"
                        + "'tags':{'stage':'test'},'parts':{'o':null,'p':{'x':7,'y':null}}}",
                    "{'a':{'n':null,'b':{'m':null,'c':{'d':null,'e':5}}},'items':null,"
                        + "'tags':{'stage':'test'},'parts':{'p':{'x':7,'y':null}}}"));
  }

  @Test
  void whatIsCreatedAfterAnOuterJoinIsInTheUnmatchedRowsToo() {
    Dataset<Row> known =
        json(
            "id long, s struct<a: int, b: struct<c: int>, z: int>, m map<string, struct<x: int, y: int>>",
            "{'id': 1, 's': {'a': 1, 'b': {'c': 2}}, 'm': {}}");
    Edits created =
        Edits.of(spark().range(0, 2, 1, 1).join(known, "id", "left"))
            .createField("s.b.d", lit(7))
            .createField("s.n.d", lit(8))
            .createField("m.k.x", lit(9));
    Dataset<Row> rows = created.apply();

    assertThat(rows.select("s.b.d", "m.k.x").collectAsList()).containsExactly(row(7, 9), row(7, 9));
    assertThat(rows.select("s.n.d").collectAsList()).containsExactly(row(8), row(8));
    assertThat(rows.select("s.a", "s.b.c").collectAsList())
        .containsExactlyInAnyOrder(row(null, null), row(1, 2));
    for (Edits reading :
        List.of(
            created.compute("d", at -> at.field("s.b.d")),
            created.withField("d", all -> all.getField("s").getField("b").getField("d")),
            created.unnest("s").unnest("b"))) {
      assertThat(reading.apply().select("d").collectAsList()).containsExactly(row(7), row(7));
    }
  }

  @Test
  void aFilledParentIsNonNullAndItsOtherFieldsNullable() {
    StructType inner = new StructType().add("m", DataTypes.IntegerType, false, NOTE);
    StructType outer = new StructType().add("b", inner, false, NOTE).add("other", inner, false);
    StructType schema = new StructType().add("a", outer, true, NOTE).add("sure", outer, false);
    Dataset<Row> made =
        Edits.of(frame(schema, row(null, row(row(1), row(2)))))
            .createField("a.b.x", lit(1))
            .createField("sure.b.x", lit(2))
            .createField("audit.source.system", lit("crm").as("any", NOTE))
            .apply();

    StructType filled =
        new StructType().add("m", DataTypes.IntegerType, true, NOTE).add("x", "int", false);
    StructType source = new StructType().add("system", DataTypes.StringType, false, NOTE);
    assertThat(made.schema())
        .isEqualTo(
            new StructType()
                .add(
                    "a",
                    new StructType().add("b", filled, false, NOTE).add("other", inner, true),
                    false,
                    NOTE)
                .add(
                    "sure",
                    new StructType()
                        .add("b", inner.add("x", "int", false), false, NOTE)
                        .add("other", inner, false),
                    false)
                .add("audit", new StructType().add("source", source, false), false));
    assertThat(made.collectAsList())
        .containsExactly(row(row(row(null, 1), null), row(row(1, 2), row(2)), row(row("crm"))));
  }

  @Test
  void createFieldMakesOnlyStructsAndReplacesNoValueByOne() {
    Edits edits = Edits.of(frame("n int"));
    assertRefused("n.x", () -> edits.createField("n.x", lit(1)).apply())
        .hasMessageContaining("n is int");
    assertRefused("xs", () -> edits.createField("xs[].x", lit(1)).apply())
        .hasMessageContaining("no field xs");
  }

  @Test
  void unnestedFieldsTakeThePlaceOfTheirStruct() {
    Dataset<Row> rows =
        json(
            "a int, s struct<s: int, t: int>, items array<struct<sku: string, size: struct<w: int, size: int>, z: int>>,"
                + " m map<string, struct<p: struct<q: int>>>",
            "{'a': 1, 's': {'s': 2, 't': 3}, 'items': [{'sku': 'x', 'size': {'w': 4, 'size': 5}, 'z': 6}, {'z': 7}, null],"
                + " 'm': {'k': {'p': {'q': 8}}}}",
            "{}");
    Edits edits =
        Edits.of(rows)
            .modify("s.t", t -> t.plus(10))
            .withField("items.size.h", lit(9))
            .unnest("s")
            .unnest("items.size")
            .unnest("m{}.p")
            .modify("items.w", w -> w.plus(10))
            .rename("t", "u");
    everyWay(
        () ->
            assertThat(texts(edits.apply()))
                .containsExactly(
                    "{'a':1,'s':2,'u':13,'items':[{'sku':'x','w':14,'size':5,'h':9,'z':6},"
                        + "{'sku':null,'w':null,'size':null,'h':null,'z':7},null],'m':{'k':{'q':8}}}",
                    "{'a':null,'s':null,'u':null,'items':null,'m':null}"));
  }

  @Test
  void unnestAgreesWithReshapeOnMetadataAndNullability() {
    StructType inner =
        new StructType().add("x", DataTypes.IntegerType, false, NOTE).add("y", "int");
    StructType outer = new StructType().add("in", inner, true, NOTE).add("none", new StructType());
    Dataset<Row> rows = frame(new StructType().add("s", outer, false, NOTE).add("t", inner));
    for (String path : List.of("s", "t", "s.in", "s.none")) {
      assertThat(Edits.of(rows).unnest(path).apply().schema())
          .as(path)
          .isEqualTo(Reshape.unnest(rows, path).schema());
    }
  }

  @Test
  void aRandomStructIsMadeOnceForAllItsFields() {
    Dataset<Row> rows =
        Edits.of(spark().range(20))
            .withField("s", functions.struct(functions.rand().as("a")))
            .withField("s.b", s -> s.getField("a"))
            .unnest("s")
            .apply();
    assertThat(rows.collectAsList())
        .allSatisfy(row -> assertThat(row.get(1)).isEqualTo(row.get(2)));
  }

  @Test
  void unnestRefusesATakenNameAndWhatIsNoStruct() {
    Edits edits =
        Edits.of(
            frame("W int, items array<struct<w: int, size: struct<W: int>>>, s struct<w: int>"));
    assertRefused("items.size.W", () -> edits.unnest("items.size").apply())
        .isInstanceOf(PathException.class)
        .hasMessage(
            "Cannot unnest items.size: the name of items.size.W is taken by items.w. Rename or drop one of them first.");
    assertRefused("s.w", () -> edits.unnest("s").apply()).hasMessageContaining("taken by W");
    assertThat(edits.drop("W").unnest("s").apply().columns()).containsExactly("items", "w");
    assertRefused("items", () -> edits.unnest("items").apply())
        .isInstanceOf(SchemaException.class)
        .hasMessageContaining("Reshape.unnest");
    assertRefused("items[]", () -> edits.unnest("items[]").apply())
        .hasMessageContaining("not a field");
  }
}
