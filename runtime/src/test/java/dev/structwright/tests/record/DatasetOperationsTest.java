package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.isConnect;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static dev.structwright.tests.record.Shop.BARE;
import static dev.structwright.tests.record.Shop.FIRST;
import static dev.structwright.tests.record.Shop.SECOND;
import static dev.structwright.tests.record.Shop.orders;
import static org.apache.spark.sql.functions.col;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.tests.record.Shop.Customer;
import dev.structwright.tests.record.Shop.Item;
import dev.structwright.tests.record.Shop.Order;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.FilterFunction;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.java.function.MapGroupsFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.api.java.function.ReduceFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.KeyValueGroupedDataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.expressions.Aggregator;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.Trigger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.Tuple2;

class DatasetOperationsTest {
  private static final Encoder<Order> ORDER = Shop_OrderSchema.encoder();
  private static final Encoder<Item> ITEM = Shop_ItemSchema.encoder();
  private static final Encoder<Customer> CUSTOMER = Shop_CustomerSchema.encoder();

  @SparkSchema
  record Hidden(int n, Secret secret) {}

  record Secret(String word) {}

  @Test
  void createsAndCollects() {
    everyWay(() -> assertThat(orders().collectAsList()).containsExactly(FIRST, SECOND, BARE));
    assertThat(orders().schema()).isEqualTo(Shop_OrderSchema.nested()).isEqualTo(ORDER.schema());
  }

  @Test
  void showsEveryFieldAsAColumn() {
    assertThat(
            texts(
                orders()
                    .where("status = 'NEW'")
                    .selectExpr("customer.name", "items[1].price as price", "tags.env")))
        .containsExactly("{'name':'Ann','price':10.0,'env':'prod'}");
  }

  @Test
  void mapsFlatMapsAndFilters() {
    everyWay(
        () -> {
          Dataset<Item> items =
              orders()
                  .filter((FilterFunction<Order>) order -> order.items() != null)
                  .flatMap((FlatMapFunction<Order, Item>) order -> order.items().iterator(), ITEM)
                  .map(
                      (MapFunction<Item, Item>)
                          item -> new Item(item.sku(), item.qty() + 1, item.price()),
                      ITEM);
          assertThat(items.collectAsList())
              .containsExactly(new Item("a", 3, 1.5), new Item("b", 2, 10));
        });
  }

  @Test
  void mapsPartitionsAndKeepsMetadata() {
    everyWay(
        () -> {
          Dataset<Order> same =
              orders().mapPartitions((MapPartitionsFunction<Order, Order>) all -> all, ORDER);
          assertThat(same.collectAsList()).containsExactly(FIRST, SECOND, BARE);
          assertThat(same.schema()).isEqualTo(Shop_OrderSchema.nested());
        });
  }

  @Test
  @ClassicOnly("It looks into the plan.")
  void staysInWholeStageCode() {
    String plan =
        orders()
            .map((MapFunction<Order, Order>) order -> order, ORDER)
            .queryExecution()
            .executedPlan()
            .toString();
    assertThat(plan)
        .contains("*(1) SerializeFromObject", "*(1) MapElements", "*(1) DeserializeToObject");
  }

  @Test
  @ClassicOnly("It looks into the plan.")
  void encodesOnlyTheColumnsThatAQueryReads() {
    Dataset<Row> ids = orders().map((MapFunction<Order, Order>) order -> order, ORDER).select("id");
    assertThat(ids.queryExecution().executedPlan().toString())
        .contains("encode(Order.id)")
        .doesNotContain("encode(Order.items)");
  }

  @Test
  void selectsInsideTheResultOfAMap() {
    everyWay(
        () -> {
          Dataset<Order> mapped = orders().map((MapFunction<Order, Order>) order -> order, ORDER);
          assertThat(texts(mapped.selectExpr("customer.age", "items.price")))
              .containsExactly(
                  "{'age':40,'price':[1.5,10.0]}",
                  "{'age':null,'price':[]}",
                  "{'age':null,'price':null}");
        });
  }

  @Test
  void convertsBetweenRecordsThatShareColumns() {
    Dataset<Customer> customers =
        orders()
            .map((MapFunction<Order, Order>) order -> order, ORDER)
            .where("id = 1")
            .select("customer.*")
            .as(CUSTOMER);
    assertThat(
            customers
                .map((MapFunction<Customer, String>) Customer::name, Encoders.STRING())
                .collectAsList())
        .containsExactly("Ann");
  }

  @Test
  void groupsByARecordAndGroupsRecords() {
    everyWay(
        () -> {
          Dataset<Item> items =
              dataset(ITEM, new Item("a", 1, 2), new Item("b", 1, 2), new Item("a", 5, 2));
          KeyValueGroupedDataset<Customer, Item> groups =
              items.groupByKey(
                  (MapFunction<Item, Customer>) item -> new Customer(item.sku(), null), CUSTOMER);
          assertThat(groups.count().collectAsList())
              .containsExactlyInAnyOrder(
                  new Tuple2<>(new Customer("a", null), 2L),
                  new Tuple2<>(new Customer("b", null), 1L));
          MapGroupsFunction<Customer, Item, Customer> total =
              (key, values) -> {
                List<Item> all = new ArrayList<>();
                values.forEachRemaining(all::add);
                return new Customer(key.name(), all.stream().mapToInt(Item::qty).sum());
              };
          assertThat(groups.mapGroups(total, CUSTOMER).collectAsList())
              .containsExactlyInAnyOrder(new Customer("a", 6), new Customer("b", 1));
          assertThat(
                  groups
                      .reduceGroups(
                          (ReduceFunction<Item>) (a, b) -> new Item(a.sku(), a.qty() + b.qty(), 0))
                      .collectAsList())
              .extracting(Tuple2::_2)
              .containsExactlyInAnyOrder(new Item("a", 6, 0), new Item("b", 1, 2));
        });
  }

  @Test
  void givesANullRecordForTheUnmatchedSideOfAnOuterJoin() {
    everyWay(
        () -> {
          Dataset<Order> orders = orders();
          Dataset<Item> items = dataset(ITEM, new Item("a", 1, 2), new Item("z", 9, 2));
          assertThat(
                  orders
                      .joinWith(items, orders.col("id").equalTo(items.col("qty")), "full")
                      .collectAsList())
              .containsExactlyInAnyOrder(
                  new Tuple2<>(FIRST, new Item("a", 1, 2)),
                  new Tuple2<>(SECOND, null),
                  new Tuple2<>(BARE, null),
                  new Tuple2<>(null, new Item("z", 9, 2)));
        });
  }

  @Test
  void composesInTuples() {
    Encoder<Tuple2<Hidden, Tuple2<String, Order>>> encoder =
        Encoders.tuple(
            DatasetOperationsTest_HiddenSchema.encoder(), Encoders.tuple(Encoders.STRING(), ORDER));
    List<Tuple2<Hidden, Tuple2<String, Order>>> pairs =
        List.of(
            new Tuple2<>(new Hidden(1, new Secret("s")), new Tuple2<>("x", FIRST)),
            new Tuple2<>(null, new Tuple2<>("y", null)));
    everyWay(
        () -> {
          Dataset<Tuple2<Hidden, Tuple2<String, Order>>> rows =
              spark().createDataset(pairs, encoder);
          MapFunction<Tuple2<Hidden, Tuple2<String, Order>>, Tuple2<Hidden, Tuple2<String, Order>>>
              same = pair -> pair;
          assertThat(rows.map(same, encoder).collectAsList()).isEqualTo(pairs);
        });
  }

  static final class Basket extends Aggregator<Item, Order, Order> {
    @Override
    public Order zero() {
      return new Order(0, null, null, List.of(), null);
    }

    @Override
    public Order reduce(Order basket, Item item) {
      return merge(basket, new Order(1, null, null, List.of(item), null));
    }

    @Override
    public Order merge(Order a, Order b) {
      List<Item> items =
          Stream.concat(a.items().stream(), b.items().stream())
              .sorted(Comparator.comparing(Item::qty))
              .toList();
      return new Order(a.id() + b.id(), null, null, items, null);
    }

    @Override
    public Order finish(Order basket) {
      return basket;
    }

    @Override
    public Encoder<Order> bufferEncoder() {
      return Shop_OrderSchema.encoder();
    }

    @Override
    public Encoder<Order> outputEncoder() {
      return Shop_OrderSchema.encoder();
    }
  }

  @Test
  void servesAsAnAggregatorsInputBufferAndOutput() {
    List<Item> all = List.of(new Item("a", 1, 2), new Item("b", 2, 2), new Item("a", 3, 2));
    everyWay(
        () -> {
          Dataset<Item> items = spark().createDataset(all, ITEM);
          // On Connect, Spark cannot select an aggregator whose result is a struct.
          if (!isConnect()) {
            assertThat(items.select(new Basket().toColumn()).first().items()).isEqualTo(all);
          }
          assertThat(
                  items
                      .groupByKey((MapFunction<Item, String>) Item::sku, Encoders.STRING())
                      .agg(new Basket().toColumn())
                      .collectAsList())
              .extracting(pair -> pair._1() + pair._2().items().stream().map(Item::qty).toList())
              .containsExactlyInAnyOrder("a[1, 3]", "b[2]");
          Column untyped =
              functions.udaf(new Basket(), ITEM).apply(col("sku"), col("qty"), col("price"));
          assertThat(items.agg(untyped.as("basket")).select("basket.*").as(ORDER).first().items())
              .isEqualTo(all);
        });
  }

  static final class Total extends Aggregator<Item, Sum, Sum> {
    @Override
    public Sum zero() {
      return new Sum(0, 0);
    }

    @Override
    public Sum reduce(Sum sum, Item item) {
      return merge(sum, new Sum(1, item.price()));
    }

    @Override
    public Sum merge(Sum a, Sum b) {
      return new Sum(a.count() + b.count(), a.total() + b.total());
    }

    @Override
    public Sum finish(Sum sum) {
      return sum;
    }

    @Override
    public Encoder<Sum> bufferEncoder() {
      return DatasetOperationsTest_SumSchema.encoder();
    }

    @Override
    public Encoder<Sum> outputEncoder() {
      return DatasetOperationsTest_SumSchema.encoder();
    }
  }

  @SparkSchema
  record Sum(@Meta(key = "unit", value = "rows") long count, double total) {}

  @Test
  @ClassicOnly("On Connect, Spark cannot select an aggregator whose result is a struct.")
  void servesAsAFixedWidthAggregationBuffer() {
    everyWay(
        () ->
            assertThat(
                    dataset(ITEM, new Item("a", 1, 2), new Item("b", 2, 3))
                        .select(new Total().toColumn())
                        .first())
                .isEqualTo(new Sum(2, 5)));
  }

  @Test
  void keepsRowsApartWhenTheyAreCachedSortedAndAggregated() {
    MapFunction<Long, Order> make =
        id ->
            new Order(
                id,
                null,
                new Customer("c" + id, null),
                List.of(new Item("s".repeat((int) (id % 40)), 1, id)),
                Map.of("k", "v" + id));
    everyWay(
        () -> {
          List<Order> expected = new ArrayList<>();
          for (long id = 0; id < 300; id++) {
            expected.add(
                new Order(
                    id,
                    null,
                    new Customer("c" + id, null),
                    List.of(new Item("s".repeat((int) (id % 40)), 1, id)),
                    Map.of("k", "v" + id)));
          }
          Dataset<Order> made = spark().range(300).map(make, ORDER);
          assertThat(made.orderBy(col("id").desc()).orderBy("id").collectAsList())
              .isEqualTo(expected);
          Row gathered =
              made.coalesce(1)
                  .agg(functions.collect_list("customer"), functions.first("items"))
                  .first();
          assertThat(gathered.<Row>getList(0))
              .extracting(customer -> customer.getString(0))
              .hasSize(300)
              .doesNotHaveDuplicates();
          assertThat(gathered.<Row>getList(1)).containsExactly(row("", 1, 0.0));
          assertThat(made.cache().collectAsList()).isEqualTo(expected);
          made.unpersist(true);
        });
  }

  @Test
  void keepsLocalRowsApartWhenSparkFoldsTheQuery() {
    withConf(
        "spark.sql.optimizer.excludedRules",
        "",
        () ->
            assertThat(orders().select("*").limit(3).as(ORDER).collectAsList())
                .containsExactly(FIRST, SECOND, BARE));
  }

  @Test
  void roundTripsThroughParquet(@TempDir Path folder) {
    everyWay(
        () ->
            assertThat(throughParquet(orders(), folder).as(ORDER).collectAsList())
                .containsExactly(FIRST, SECOND, BARE));
  }

  @Test
  void worksForPackagePrivateRecords() {
    Encoder<Hidden> encoder = DatasetOperationsTest_HiddenSchema.encoder();
    everyWay(
        () ->
            assertThat(
                    dataset(encoder, new Hidden(1, new Secret("a")))
                        .filter((FilterFunction<Hidden>) hidden -> hidden.n() == 1)
                        .map(
                            (MapFunction<Hidden, Hidden>) hidden -> new Hidden(2, hidden.secret()),
                            encoder)
                        .collectAsList())
                .containsExactly(new Hidden(2, new Secret("a"))));
  }

  @Test
  void worksOnAStream(@TempDir Path folder) throws Exception {
    String input = folder.resolve("in").toString();
    orders().write().parquet(input);
    StreamingQuery query =
        spark()
            .readStream()
            .schema(Shop_OrderSchema.nested())
            .parquet(input)
            .as(ORDER)
            .filter((FilterFunction<Order>) order -> order.customer() != null)
            .map((MapFunction<Order, Customer>) Order::customer, CUSTOMER)
            .writeStream()
            .format("memory")
            .queryName("customers")
            .trigger(Trigger.AvailableNow())
            .start();
    query.awaitTermination();
    assertThat(spark().table("customers").as(CUSTOMER).collectAsList())
        .containsExactlyInAnyOrder(FIRST.customer(), SECOND.customer());
  }

  @Test
  void refusesANullRecordAsARow() {
    assertThatThrownBy(
            () ->
                orders()
                    .map((MapFunction<Order, Customer>) Order::customer, CUSTOMER)
                    .collectAsList())
        .hasStackTraceContaining("Product or row object");
  }

  @Test
  @ClassicOnly("It looks into the plan.")
  void writesItsPlanAsJson() {
    assertThat(
            orders()
                .map((MapFunction<Order, Order>) order -> order, ORDER)
                .queryExecution()
                .optimizedPlan()
                .toJSON())
        .contains("EncodeColumn");
  }
}
