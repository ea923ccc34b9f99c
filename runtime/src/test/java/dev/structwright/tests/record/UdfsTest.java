package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.isConnect;
import static dev.structwright.testing.Sparks.isSpark4;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.zip_with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.SchemaException;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.edit.Edits;
import dev.structwright.record.Udfs;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.tests.record.Shop.Customer;
import dev.structwright.tests.record.Shop.Item;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.Tuple2;

/** Records as the arguments and results of functions, and as constants. */
class UdfsTest {
  private static final Encoder<Item> ITEM = Shop_ItemSchema.encoder();
  private static final Encoder<List<Item>> ITEMS = Shop_ItemSchema.schema().listEncoder();
  private static final Encoder<Customer> CUSTOMER = Shop_CustomerSchema.encoder();
  private static final Item BOLT = new Item("bolt", 2, 1.5);

  private static final UserDefinedFunction TOTAL =
      Udfs.of(ITEM, Encoders.DOUBLE(), item -> item.qty() * item.price());
  private static final UserDefinedFunction DOUBLED =
      Udfs.of(
          ITEM,
          ITEM,
          item -> item == null ? null : new Item(item.sku(), item.qty() * 2, item.price()));
  private static final UserDefinedFunction REVERSED = Udfs.of(ITEMS, ITEMS, UdfsTest::reversed);

  @SparkSchema
  record Span(@Formerly("from") int low, int high, @WhenMissing("1") int step) {}

  @TempDir Path folder;

  private static List<Item> reversed(List<Item> items) {
    if (items == null) {
      return null;
    }
    List<Item> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }

  private static Dataset<Row> one(Column... columns) {
    Dataset<Row> rows = spark().range(0, 1, 1, 1).select(columns);
    // A Connect session builds the plan when it is first asked about it.
    assertThat(rows.columns()).hasSameSizeAs(columns);
    return rows;
  }

  @Test
  void bindsStructsByNameAndWidensThemAtEveryDepth() {
    String item = "struct<extra: int, price: float, QTY: smallint, sku: string>";
    Dataset<Row> stored =
        throughParquet(
            json(
                "item " + item + ", items array<" + item + ">, span struct<high: int, from: int>",
                "{'item': {'price': 1.5, 'QTY': 2, 'sku': 'a'}, 'span': {'high': 9, 'from': 4},"
                    + " 'items': [{'price': 1, 'QTY': 3, 'sku': 'b'}, null, {'price': 2, 'QTY': 4, 'sku': 'c'}]}",
                "{}"),
            folder);
    UserDefinedFunction shown =
        Udfs.of(UdfsTest_SpanSchema.encoder(), Encoders.STRING(), span -> "" + span);

    everyWay(
        () ->
            assertThat(
                    texts(
                        stored.select(
                            DOUBLED.apply(col("item")).as("item"),
                            REVERSED.apply(col("items")).as("items"),
                            shown.apply(col("span")).as("span"))))
                .containsExactly(
                    "{'item':{'sku':'a','qty':4,'price':1.5},"
                        + "'items':[{'sku':'c','qty':4,'price':2.0},null,{'sku':'b','qty':3,'price':1.0}],"
                        + "'span':'Span[low=4, high=9, step=1]'}",
                    "{'item':null,'items':null,'span':'null'}"));
  }

  @Test
  void takesUpToFourArgumentsOfOursAndOfSparks() {
    Encoder<Tuple2<String, Item>> pair = Encoders.tuple(Encoders.STRING(), ITEM);
    Column bolt = Shop_ItemSchema.schema().lit(BOLT);
    UserDefinedFunction two = Udfs.of(Encoders.STRING(), ITEM, pair, Tuple2::new);
    UserDefinedFunction three =
        Udfs.of(
            pair,
            Encoders.LOCALDATE(),
            Encoders.LONG(),
            Encoders.LOCALDATE(),
            (named, day, days) -> day.plusDays(days * named._2().qty()));
    UserDefinedFunction four =
        Udfs.of(
            ITEMS,
            Encoders.DECIMAL(),
            Encoders.BINARY(),
            CUSTOMER,
            Encoders.STRING(),
            (items, rate, bytes, customer) ->
                items.size() + " " + rate + " " + bytes[0] + " " + customer);

    everyWay(
        () ->
            assertThat(
                    texts(
                        one(
                            two.apply(lit("x"), bolt).as("two"),
                            three
                                .apply(
                                    struct(bolt.as("_2"), lit("x").as("_1")),
                                    lit(LocalDate.of(2024, 2, 27)),
                                    lit(1))
                                .as("three"),
                            four.apply(
                                    array(bolt),
                                    lit(new BigDecimal("1234567890123456789012.5")),
                                    lit(new byte[] {7}),
                                    lit(null))
                                .as("four"))))
                .containsExactly(
                    "{'two':{'_1':'x','_2':{'sku':'bolt','qty':2,'price':1.5}},'three':'2024-02-29',"
                        + "'four':'1 1234567890123456789012.5 7 null'}"));
  }

  @Test
  void everyTypeGoesInAndComesOutWithTheRecordsSchema() {
    Encoder<Everything> encoder = EverythingSchema.encoder();
    Column constant = EverythingSchema.schema().lit(Everything.full());
    Dataset<Row> both =
        one(constant.as("given"), Udfs.of(encoder, encoder, all -> all).apply(constant).as("made"));

    assertThat(both.schema().fields())
        .allMatch(field -> field.dataType().equals(EverythingSchema.nested()));
    String expected =
        dataset(encoder, Everything.full()).select(expr("string(struct(*))")).first().getString(0);

    assertThat(both.selectExpr("string(given)", "string(made)").first())
        .isEqualTo(row(expected, expected));
  }

  @Test
  void aNullPrimitiveGivesNullWithoutACallAndANullBoxIsPassed() {
    UserDefinedFunction primitive =
        Udfs.of(Encoders.STRING(), Encoders.scalaInt(), Encoders.STRING(), (text, n) -> text + n);
    UserDefinedFunction boxed = Udfs.of(Encoders.INT(), Encoders.STRING(), n -> "got " + n);
    UserDefinedFunction twice =
        Udfs.of(Encoders.scalaDouble(), Encoders.DOUBLE(), a -> (double) a * 2);
    Dataset<Row> numbers = frame("n int", row(1), row((Object) null));

    everyWay(
        () ->
            assertThat(
                    numbers
                        .select(
                            primitive.apply(lit("got "), col("n")),
                            boxed.apply(col("n")),
                            twice.apply(col("n")))
                        .collectAsList())
                .containsExactly(row("got 1", "got 1", 2.0), row(null, "got null", null)));
  }

  @Test
  void refusesAnArgumentThatDoesNotBindWhenThePlanIsBuilt() {
    UserDefinedFunction scaled = Udfs.of(ITEMS, Encoders.INT(), Encoders.INT(), (items, n) -> n);
    Column misfit = expr("named_struct('sku', 'a', 'qty', 1L, 'prize', 2D)");

    assertRefused("qty", () -> one(TOTAL.apply(misfit)))
        .isInstanceOf(SchemaException.class)
        .hasMessageContainingAll(
            "Argument 1 does not fit the function",
            "qty is bigint",
            "price is missing. Did you mean prize?");
    assertRefused("qty", () -> one(scaled.apply(array(misfit), lit(1))));
    assertRefused("", () -> one(scaled.apply(array(), lit(1L))))
        .hasMessageContainingAll("Argument 2", "is bigint, which does not safely convert to int");
    assertRefused("", () -> one(TOTAL.apply(lit("text")))).hasMessageContaining("is string");
    assertRefused("", () -> TOTAL.withName("total").apply(lit("a"), lit(1), lit(2.0)))
        .hasMessageContainingAll("takes 1 argument, but the call has 3", "struct(...)");
    assertRefused("", () -> scaled.apply(array())).hasMessageContaining("takes 2 arguments");
  }

  @Test
  void refusesANullInANonNullFieldOnTheWayInAndOut() {
    Dataset<Row> stored =
        json(
            "item struct<sku: string, qty: int, price: double>",
            "{'item': {'sku': 'a', 'price': 1}}");
    UserDefinedFunction nameless = Udfs.of(Encoders.LONG(), ITEM, id -> new Item(null, 1, 1));

    everyWay(() -> assertRefused("qty", () -> stored.select(TOTAL.apply(col("item"))).collect()));
    assertRefused("sku", () -> one(nameless.apply(col("id"))).collect());
  }

  @Test
  void refusesAPlainResultThatSparksEncoderWouldChange() {
    UserDefinedFunction number = Udfs.of(Encoders.STRING(), Encoders.DECIMAL(), BigDecimal::new);
    UserDefinedFunction period = Udfs.of(Encoders.STRING(), Encoders.PERIOD(), Period::parse);

    assertThat(one(number.apply(lit("1.5")), period.apply(lit("P14M"))).first())
        .isEqualTo(row(new BigDecimal("1.500000000000000000"), Period.of(1, 2, 0)));
    assertRefused("", () -> one(number.apply(lit("1e25"))).collect())
        .hasMessageContaining("too many digits for decimal(38,18)");
    assertRefused("", () -> one(number.apply(lit("1e-25"))).collect())
        .hasMessageContaining("would be rounded");
    assertRefused("", () -> one(period.apply(lit("P1M3D"))).collect())
        .hasMessageContaining("has days");
  }

  @Test
  void whatTheFunctionThrowsIsTheCause() {
    UserDefinedFunction failing =
        Udfs.of(
            Encoders.LONG(),
            ITEM,
            id -> {
              throw new IOException("no item " + id);
            });

    everyWay(
        () ->
            assertThatThrownBy(() -> one(failing.apply(col("id"))).collect())
                .hasMessageContaining("FAILED_EXECUTE_UDF")
                .rootCause()
                .extracting(cause -> isConnect() ? cause.getMessage() : cause.toString())
                .isEqualTo("java.io.IOException: no item 0"));
  }

  @Test
  void isRegisteredForSql() {
    spark().udf().register("item_total", TOTAL);
    spark().udf().register("item_doubled", DOUBLED.asNondeterministic());
    String item = "named_struct('price', 1.5D, 'sku', 'a', 'qty', 2)";

    assertThat(
            spark()
                .sql(
                    "select item_total(item_doubled(%s)), (select max(item_total(i)) from values (%s) as t(i))"
                        .formatted(item, item))
                .first())
        .isEqualTo(row(6.0, 3.0));
    assertRefused(
        "price", () -> spark().sql("select item_total(named_struct('sku', 'a', 'qty', 2))"));
  }

  @Test
  @ClassicOnly("A server reports the wrong number in its own way.")
  void aCallInSqlWithTooManyArgumentsIsNotRun() {
    spark().udf().register("item_total", TOTAL);

    assertThatThrownBy(() -> spark().sql("select item_total(null, 1)"))
        .isInstanceOf(isSpark4() ? ClassCastException.class : SchemaException.class);
  }

  @Test
  void worksInFiltersJoinsGroupsLoopsAndEdits() {
    Dataset<Shop.Order> orders = Shop_OrderSchema.asNested(throughParquet(Shop.orders(), folder));
    Dataset<Row> items = orders.select(explode(col("items")).as("item"));

    everyWay(
        () -> {
          assertThat(
                  Shop_OrderSchema.lens()
                      .items()
                      .each()
                      .modify(orders, item -> DOUBLED.apply(item))
                      .first()
                      .items())
              .containsExactly(new Item("a", 4, 1.5), new Item("b", 2, 10));
          assertThat(
                  texts(
                      Edits.of(orders.where("id = 1"))
                          .withField("items.total", item -> TOTAL.apply(item))
                          .apply()
                          .select(
                              col("items.total"),
                              zip_with(col("items"), col("items"), (a, b) -> DOUBLED.apply(a))
                                  .getField("qty")
                                  .as("qty"))))
              .containsExactly("{'total':[3.0,10.0],'qty':[4,2]}");
        });
    Column total = TOTAL.apply(col("item"));
    assertThat(
            items
                .union(items)
                .where(total.gt(5))
                .join(spark().range(20), total.equalTo(col("id")))
                .groupBy(DOUBLED.apply(col("item").withField("qty", lit(3))))
                .count()
                .collectAsList())
        .containsExactly(row(row("b", 6, 10.0), 2L));
  }

  @Test
  void theListEncoderServesADatasetToo() {
    List<Item> two = Arrays.asList(BOLT, null);
    Dataset<List<Item>> lists = dataset(ITEMS, two, List.of(), null);

    assertThat(lists.schema().fields()[0].dataType())
        .isEqualTo(DataTypes.createArrayType(Shop_ItemSchema.nested()));
    everyWay(
        () ->
            assertThat(
                    lists
                        .map((MapFunction<List<Item>, List<Item>>) UdfsTest::reversed, ITEMS)
                        .collectAsList())
                .containsExactly(Arrays.asList(null, BOLT), List.of(), null));
    assertThat(dataset(Encoders.tuple(Encoders.INT(), ITEMS), new Tuple2<>(1, two)).first()._2())
        .isEqualTo(two);
    assertThat(
            one(expr("array(named_struct('qty', 2, 'price', 1.5F, 'sku', 'bolt'))"))
                .as(ITEMS)
                .first())
        .containsExactly(BOLT);
  }

  @Test
  @ClassicOnly("The Connect client refuses it first, in its own words.")
  void theListEncoderRefusesAColumnThatIsNoArray() {
    assertRefused("", () -> one(lit(1)).as(ITEMS).first())
        .hasMessageContaining("does not fit List<");
  }

  @Test
  void aRecordIsAConstant() {
    Column ann = Shop_CustomerSchema.schema().lit(new Customer("Ann", 40));
    Column nobody = Shop_CustomerSchema.schema().lit(null);
    Dataset<Row> stored = throughParquet(Shop.orders(), folder);

    everyWay(
        () ->
            assertThat(
                    texts(
                        stored.select(
                            col("customer").equalTo(ann).as("is"),
                            coalesce(nobody, col("customer"), ann).getField("name").as("name"))))
                .containsExactly(
                    "{'is':true,'name':'Ann'}",
                    "{'is':false,'name':'Bo'}",
                    "{'is':null,'name':'Ann'}"));
    assertRefused("sku", () -> Shop_ItemSchema.schema().lit(new Item(null, 1, 1)));
  }
}
