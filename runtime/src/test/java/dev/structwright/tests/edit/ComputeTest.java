package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.fieldsReadBy;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.interpreted;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withoutTheRule;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.size;
import static org.apache.spark.sql.functions.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.PathException;
import dev.structwright.edit.Edits;
import dev.structwright.edit.Place;
import dev.structwright.testing.ClassicOnly;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code compute}, whose value reads fields of several levels. */
class ComputeTest {
  private static final String ORDERS =
      "id int, rate int, orders array<struct<total: int, fee: struct<n: int>, items: array<struct<price: int, sku: string>>>>";

  private static Dataset<Row> orders() {
    return json(
        ORDERS,
        "{'id': 1, 'rate': 100, 'orders': [{'total': 4, 'fee': {'n': 1}, 'items': [{'price': 1}, {'price': 3}, null]},"
            + " {'items': [{'price': 5}]}, {'total': 2}, null]}",
        "{'id': 2}");
  }

  private static Edits shares(Dataset<Row> rows) {
    return Edits.of(rows)
        .compute(
            "orders.items.share",
            at ->
                at.field("orders.items.price")
                    .multiply(at.field("rate"))
                    .divide(at.field("orders.total")));
  }

  /** Returns, as text, a field of each item of each order in the first row. */
  private static String ofItems(Edits edits, String field) {
    return edits
        .apply()
        .selectExpr("string(transform(orders, o -> o.items." + field + "))")
        .first()
        .getString(0);
  }

  @Test
  void aValueReadsTheRowAndEachElementOnTheWay() {
    everyWay(
        () ->
            assertThat(ofItems(shares(orders()), "share"))
                .isEqualTo("[[25.0, 75.0, null], [null], null, null]"));
  }

  @Test
  void aReadSeesTheEditsBeforeItAndNoneAfter() {
    Edits edits =
        Edits.of(orders())
            .compute("orders.items.a", at -> at.field("orders.total"))
            .modify("orders.total", total -> total.plus(10))
            .modify("rate", rate -> rate.plus(1))
            .compute("orders.items.b", at -> at.field("orders.total").plus(at.field("rate")))
            .rename("orders.total", "sum")
            .modify("orders.fee.n", n -> n.plus(1))
            .compute(
                "orders.items.c",
                at ->
                    at.field("orders.sum")
                        .plus(at.field("orders.fee.n"))
                        .plus(at.field("orders.items.a")))
            .withField("orders.fee.n", lit(0))
            .drop("orders.sum", "rate", "orders.items.price", "orders.items.sku", "id");
    everyWay(
        () ->
            assertThat(texts(edits.apply()).get(0))
                .isEqualTo(
                    "{'orders':[{'fee':{'n':0},'items':[{'a':4,'b':115,'c':20},{'a':4,'b':115,'c':20},null]},"
                        + "{'fee':null,'items':[{'a':null,'b':null,'c':null}]},{'fee':null,'items':null},null]}"));
  }

  @Test
  void aReadMayBeTheWholeArrayOneElementOrTheTargetItself() {
    Edits edits =
        Edits.of(orders())
            .compute(
                "orders.items.price",
                at ->
                    at.field("orders.items.price")
                        .plus(size(at.field("orders.items")).multiply(10))
                        .plus(at.field("orders[0].items[1].price").multiply(100))
                        .plus(coalesce(at.field("orders[9].total"), lit(0))));
    assertThat(ofItems(edits, "price")).isEqualTo("[[331, 333, null], [315], null, null]");
  }

  @Test
  void theTargetMayBeAnElementAValueAKeyOrOneEntry() {
    Dataset<Row> rows =
        json(
            "s struct<k: int, xs: array<int>, m: map<string, int>>",
            "{'s': {'k': 10, 'xs': [1, 2], 'm': {'a': 1}}}",
            "{}");
    Edits edits =
        Edits.of(rows)
            .compute("s.xs[]", at -> at.field("s.xs[]").plus(at.field("s.k")))
            .compute("s.xs[1]", at -> at.field("s.xs[]").plus(at.field("s.xs[0]")))
            .compute("s.m{}", at -> at.field("s.m{}").plus(at.field("s.k")))
            .compute("s.m.b", at -> coalesce(at.field("s.m.b"), at.field("s.m.a").plus(1)))
            .compute("s.m{key}", at -> concat(at.field("s.m{key}"), at.field("s.k")))
            .compute("top", at -> at.field("s.m.b10"));
    everyWay(
        () ->
            assertThat(texts(edits.apply()))
                .containsExactly(
                    "{'s':{'k':10,'xs':[11,23],'m':{'a10':11,'b10':12}},'top':12}",
                    "{'s':null,'top':null}"));
  }

  @Test
  void aValueIsAsNullableAsWhatItReadsWhereItIs() {
    StructType side = new StructType().add("n", "int", false);
    StructType outer = new StructType().add("k", "int", false).add("side", side).add("in", side);
    Dataset<Row> out =
        Edits.of(frame(new StructType().add("s", outer)))
            .compute("s.in.sure", at -> at.field("s.k").plus(at.field("s.in.n")))
            .compute("s.in.maybe", at -> at.field("s.side.n"))
            .apply();
    assertThat(((StructType) out.schema().apply("s").dataType()).apply("in").dataType())
        .isEqualTo(side.add("sure", "int", false).add("maybe", "int", true));
  }

  @Test
  void aReadWorksInsideSparksOwnLambdas() {
    Edits edits =
        Edits.of(orders())
            .compute(
                "orders.items.dearer",
                at ->
                    size(functions.filter(
                            at.field("orders.items"),
                            other -> other.getField("price").gt(at.field("orders.items.price"))))
                        .plus(at.field("orders.total")));
    Runnable check =
        () -> assertThat(ofItems(edits, "dearer")).isEqualTo("[[5, 4, null], [null], null, null]");
    check.run();
    interpreted(check);
  }

  @Test
  void computedFieldsSurviveFiltersUnionsJoinsAndAnotherEdit(@TempDir Path folder) {
    Dataset<Row> once = shares(throughParquet(orders(), folder)).apply();
    Dataset<Row> twice =
        Edits.of(once.union(once).join(spark().range(2), "id"))
            .compute(
                "orders.items.share",
                at -> at.field("orders.items.share").plus(at.field("orders.fee.n")))
            .apply()
            .where("orders[0].items[1].share > 75 AND size(orders[0].items) = 3")
            .selectExpr("string(orders[0].items.share)");
    Runnable check =
        () ->
            assertThat(twice.select("*").collectAsList())
                .containsExactly(row("[26.0, 76.0, null]"), row("[26.0, 76.0, null]"));
    check.run();
    withoutTheRule(check);
  }

  @ClassicOnly("A Connect client cannot see Catalyst's plan.")
  @Test
  void theScanReadsOnlyWhatTheResultNeeds(@TempDir Path folder) {
    Dataset<Row> edited = shares(throughParquet(orders(), folder)).apply();
    assertThat(fieldsReadBy(edited.selectExpr("orders[0].items.sku")))
        .isEqualTo("struct<orders:array<struct<items:array<struct<sku:string>>>>>");
    assertThat(fieldsReadBy(edited.selectExpr("orders[0].items.share")))
        .isEqualTo(
            "struct<rate:int,orders:array<struct<total:int,items:array<struct<price:int>>>>>");
  }

  @ClassicOnly("A Connect client cannot see Catalyst's plan.")
  @Test
  void computedFieldsOfOneStructShareItsRebuild() {
    Dataset<Row> rows = orders();
    Dataset<Row> edited =
        shares(rows)
            .compute("orders.items.fee", at -> at.field("orders.fee.n"))
            .rename("orders.items.sku", "code")
            .apply();
    assertThat(Plans.isOneProjection(edited, rows)).isTrue();
    assertThat(Plans.count(edited, "StructRebuild")).isEqualTo(2);
  }

  @Test
  void aRandomFieldIsTheSameWhereverItIsRead() {
    Dataset<Row> rows =
        Edits.of(
                spark()
                    .range(10)
                    .selectExpr("array(named_struct('a', id), named_struct('a', id)) xs"))
            .withField("r", functions.rand())
            .compute("xs.r", at -> at.field("r"))
            .apply();
    assertThat(rows.selectExpr("r", "xs[0].r", "xs[1].r").collectAsList())
        .allSatisfy(row -> assertThat(EditModel.values(row)).containsOnly(row.get(0)));
  }

  @Test
  void aWindowReadsFieldsOfTheRow() {
    Edits edits =
        Edits.of(orders())
            .modify("id", id -> id.multiply(10))
            .compute(
                "orders.items.all",
                at -> sum(at.field("id")).over().plus(at.field("orders.items.price")));
    assertThat(ofItems(edits, "all")).isEqualTo("[[31, 33, null], [35], null, null]");
  }

  @Test
  void aWindowCannotReadAnElement() {
    assertRefused(
            "orders[]",
            () ->
                Edits.of(orders())
                    .compute("orders.x", at -> sum(at.field("orders.total")).over())
                    .apply())
        .hasMessageContaining("Explode orders first");
  }

  @Test
  void aReadWithManyValuesOrNoneIsRefused() {
    Edits edits = Edits.of(frame(ORDERS + ", m map<string, int>"));
    assertRefused(
            "orders.items.price",
            () -> edits.compute("orders.x", at -> at.field("orders.items.price")).apply())
        .isInstanceOf(PathException.class)
        .hasMessage(
            "Cannot read orders.items.price to compute orders.x: orders.items[] is not on the way there, so it has many values."
                + " Name one element, as in orders.items[0], or read orders.items whole and use Spark's functions on it.");
    assertRefused("m{}", () -> edits.compute("x", at -> at.field("m{}")).apply())
        .hasMessageContaining("Name one key");
    assertRefused(
            "orders.totl", () -> edits.compute("orders.x", at -> at.field("orders.totl")).apply())
        .hasMessageContaining("Did you mean total?");
    assertRefused("rate", () -> edits.drop("rate").compute("x", at -> at.field("rate")).apply());
  }

  @Test
  void aPlaceCannotBeUsedAfterItsFunction() {
    List<Place> kept = new ArrayList<>();
    Edits.of(orders()).compute("x", at -> lit(kept.add(at)));
    assertRefused("x", () -> kept.get(0).field("id")).hasMessageContaining("inside that function");
  }
}
