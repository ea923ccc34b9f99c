package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.withConf;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.structwright.PathException;
import dev.structwright.edit.Edits;
import dev.structwright.edit.Field;
import dev.structwright.testing.ClassicOnly;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** {@code modifyAll}, {@code renameAll} and {@code dropAll}. */
class BulkEditsTest {
  private static final Metadata PII = Metadata.fromJson("{\"pii\": true}");

  private static boolean isText(Field field) {
    return field.type() instanceof StringType;
  }

  private static Dataset<Row> shop() {
    return json(
        "Id int, _raw string, S struct<`A.b`: string, _x: struct<y: string>>, items array<struct<Sku: string, _n: int>>,"
            + " words array<array<string>>, tags map<string, string>, parts map<string, struct<Name: string>>",
        "{'Id': 1, '_raw': 'r', 'S': {'A.b': 'a', '_x': {'y': 'y'}}, 'items': [{'Sku': 's', '_n': 1}, null],"
            + " 'words': [['w', null], null], 'tags': {'k': 'v'}, 'parts': {'p': {'Name': 'n'}, 'q': null}}",
        "{'Id': 2}");
  }

  @Test
  void theThreeFormsReachEveryDepthAndLeaveNullsAlone() {
    Edits edits =
        Edits.of(shop())
            .modifyAll(BulkEditsTest::isText, functions::upper)
            .renameAll(field -> field.name().toLowerCase(Locale.ROOT))
            .dropAll(field -> field.name().startsWith("_"));
    everyWay(
        () ->
            assertThat(texts(edits.apply()))
                .containsExactly(
                    "{'id':1,'s':{'a.b':'A'},'items':[{'sku':'S'},null],'words':[['W',null],null],"
                        + "'tags':{'k':'V'},'parts':{'p':{'name':'N'},'q':null}}",
                    "{'id':2,'s':null,'items':null,'words':null,'tags':null,'parts':null}"));
  }

  @Test
  void fieldsAreVisitedParentsFirstAndWhatIsChosenIsNotEntered() {
    List<String> modified = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    List<String> renamed = new ArrayList<>();
    Edits all = Edits.of(shop());
    all.modifyAll(field -> modified.add(field.path()) && field.name().equals("_x"), c -> c).apply();
    all.dropAll(field -> dropped.add(field.path()) && field.name().equals("S")).apply();
    all.renameAll(field -> renamed.add(field.path()) ? field.name() + "2" : "").apply();

    assertThat(String.join(" ", modified))
        .isEqualTo(
            "Id _raw S S.`A.b` S._x items items.Sku items._n words words[][] tags tags{} parts parts{}.Name");
    assertThat(String.join(" ", dropped))
        .isEqualTo("Id _raw S items items.Sku items._n words tags parts parts{}.Name");
    assertThat(String.join(" ", renamed))
        .isEqualTo(
            "Id _raw S S.`A.b` S._x S._x.y items items.Sku items._n words tags parts parts{}.Name");
  }

  @Test
  void aFieldIsShownAsTheEarlierEditsLeftIt() {
    StructType schema =
        new StructType()
            .add("email", DataTypes.StringType, false, PII)
            .add("phones", DataTypes.createArrayType(DataTypes.StringType, false), true, PII)
            .add(
                "s",
                new StructType().add("n", DataTypes.IntegerType, false, PII).add("gone", "int"));
    List<Field> seen = new ArrayList<>();
    Edits.of(frame(schema))
        .modify("s.n", n -> n.cast("string"))
        .rename("s.n", "m")
        .drop("s.gone")
        .withField("s.k", lit(1L))
        .withField("copy", col("email"))
        .modifyAll(field -> !seen.add(field), c -> c)
        .apply();

    StructType s =
        new StructType().add("m", DataTypes.StringType, false, PII).add("k", "long", false);
    assertThat(seen)
        .containsExactly(
            new Field("email", "email", DataTypes.StringType, false, PII),
            new Field("phones", "phones", schema.apply("phones").dataType(), true, PII),
            new Field("phones[]", "phones", DataTypes.StringType, false, PII),
            new Field("s", "s", s, true, Metadata.empty()),
            new Field("s.m", "m", DataTypes.StringType, false, PII),
            new Field("s.k", "k", DataTypes.LongType, false, Metadata.empty()),
            new Field("copy", "copy", DataTypes.StringType, false, PII));
  }

  @Test
  void maskingKeepsTheSchemaAndFindsCopiesAndUnnestedFields() {
    StructType person =
        new StructType().add("name", DataTypes.StringType, false, PII).add("city", "string");
    Dataset<Row> people = frame(new StructType().add("p", person, false), row(row("ann", "oslo")));
    Dataset<Row> masked =
        Edits.of(people)
            .withField("copy", col("p.name"))
            .unnest("p")
            .modifyAll(field -> field.metadata().contains("pii"), functions::reverse)
            .apply();

    assertThat(masked.schema()).isEqualTo(person.add("copy", DataTypes.StringType, false, PII));
    assertThat(masked.collectAsList()).containsExactly(row("nna", "oslo", "nna"));
  }

  @Test
  void aColumnCopiedFromAnEditedStructIsMarkedUnlessItHasMetadataOfItsOwn() {
    StructType person = new StructType().add("name", DataTypes.StringType, false, PII);
    Dataset<Row> masked =
        Edits.of(
                frame(
                    new StructType().add("p", person, false).add("old", "string"),
                    row(row("ann"), "x")))
            .withField("p.n", lit(1))
            .compute("copy", at -> at.field("p.name"))
            .compute("bare", at -> at.field("p.name").as("bare", Metadata.empty()))
            .withField("old", col("p.name"))
            .drop("p")
            .modifyAll(field -> field.metadata().contains("pii"), functions::reverse)
            .apply();

    assertThat(masked.schema().fields())
        .extracting(StructField::metadata)
        .containsExactly(Metadata.empty(), PII, Metadata.empty());
    assertThat(masked.collectAsList()).containsExactly(row("ann", "nna", "ann"));
  }

  @Test
  void theFunctionIsCalledForEachField() {
    AtomicInteger calls = new AtomicInteger();
    Edits edits =
        Edits.of(frame("a int, b int", row(10, 20)))
            .modifyAll(field -> true, c -> c.plus(calls.incrementAndGet()));
    assertThat(edits.apply().collectAsList()).containsExactly(row(11, 22));
  }

  @Test
  void renamedFieldsMaySwapNamesOrChangeOnlyTheirCase() {
    Map<String, String> names = Map.of("a", "b", "b", "c", "c", "a", "s", "S");
    Dataset<Row> rows =
        json(
            "a int, b int, c int, s struct<a: int, b: int>",
            "{'a': 1, 'b': 2, 'c': 3, 's': {'a': 4, 'b': 5}}");
    assertThat(texts(Edits.of(rows).renameAll(field -> names.get(field.name())).apply()))
        .containsExactly("{'b':1,'c':2,'a':3,'S':{'b':4,'c':5}}");
  }

  @Test
  void aRenameThatMakesSiblingsAlikeIsRefused() {
    Edits edits = Edits.of(frame("items array<struct<ab: int, A_b: int>>"));
    Edits alike = edits.renameAll(field -> field.name().replace("_", ""));

    assertRefused("items.A_b", alike::apply)
        .isInstanceOf(PathException.class)
        .hasMessage(
            "Both items.A_b and items.ab would be named Ab, as Spark ignores letter case. Give them different names, or drop one first.");
    withConf(
        "spark.sql.caseSensitive",
        true,
        () ->
            assertThat(alike.apply().schema())
                .isEqualTo(StructType.fromDDL("items array<struct<ab: int, Ab: int>>")));
    assertRefused("items", () -> edits.renameAll(field -> null).apply())
        .hasMessageContaining("new name for items is null");
  }

  @Test
  void fieldsThatWereAlikeAreRefusedOnlyIfTheyAreChosen() {
    Edits edits = Edits.of(frame("a int, a int, b int"));
    assertThat(edits.renameAll(field -> field.name().replace('b', 'c')).apply().columns())
        .containsExactly("a", "a", "c");
    assertRefused("a", () -> edits.dropAll(field -> true).apply())
        .hasMessageContaining("ambiguous");
  }

  @Test
  void whatAFunctionThrowsArrivesUnchanged() {
    RuntimeException mine = new IllegalStateException("mine");
    Edits edits = Edits.of(shop());
    List<ThrowingCallable> calls =
        List.of(
            () ->
                edits
                    .modifyAll(
                        field -> {
                          throw mine;
                        },
                        c -> c)
                    .apply(),
            () ->
                edits
                    .modifyAll(
                        BulkEditsTest::isText,
                        c -> {
                          throw mine;
                        })
                    .apply(),
            () ->
                edits
                    .renameAll(
                        field -> {
                          throw mine;
                        })
                    .apply(),
            () ->
                edits
                    .dropAll(
                        field -> {
                          throw mine;
                        })
                    .apply(),
            () ->
                edits.compute(
                    "x",
                    at -> {
                      throw mine;
                    }));
    calls.forEach(call -> assertThat(catchThrowable(call)).isSameAs(mine));
  }

  @Test
  void nullArgumentsAreRefused() {
    Edits edits = Edits.of(shop());
    assertRefused("", () -> edits.modifyAll(null, c -> c))
        .hasMessageContaining("modifyAll is null");
    assertRefused("", () -> edits.modifyAll(BulkEditsTest::isText, null))
        .hasMessageContaining("modifyAll is null");
    assertRefused("", () -> edits.renameAll(null)).hasMessageContaining("renameAll is null");
    assertRefused("", () -> edits.dropAll(null)).hasMessageContaining("dropAll is null");
    assertRefused("_raw", () -> edits.modifyAll(BulkEditsTest::isText, c -> null).apply())
        .hasMessageContaining("lit(null)");
    assertRefused("a.b", () -> edits.createField("a.b", null)).hasMessageContaining("lit(null)");
    assertRefused("x", () -> edits.compute("x", null))
        .hasMessageContaining("function for x is null");
    assertRefused("x", () -> edits.compute("x", at -> null)).hasMessageContaining("lit(null)");
    assertRefused("", () -> edits.unnest(null)).hasMessageContaining("path is null");
  }

  @ClassicOnly("A Connect client cannot see Catalyst's plan.")
  @Test
  void thePlanIsThatOfTheSameEditsListed() {
    Dataset<Row> rows = shop().select("S", "items");
    Dataset<Row> bulk =
        Edits.of(rows)
            .modifyAll(BulkEditsTest::isText, functions::upper)
            .renameAll(field -> field.name().replace("Sku", "code"))
            .dropAll(field -> field.name().equals("_n"))
            .apply();
    Dataset<Row> listed =
        Edits.of(rows)
            .modify("S.`A.b`", functions::upper)
            .modify("S._x.y", functions::upper)
            .modify("items.Sku", functions::upper)
            .rename("items.Sku", "code")
            .drop("items._n")
            .apply();

    assertThat(Plans.isOneProjection(bulk, rows)).isTrue();
    assertThat(Plans.count(bulk, "StructRebuild")).isEqualTo(3);
    assertThat(bulk.sameSemantics(listed)).isTrue();
  }
}
