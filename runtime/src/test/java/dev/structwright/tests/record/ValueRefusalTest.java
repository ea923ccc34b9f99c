package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.ansiOnAndOff;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.ValueException;
import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.tests.record.Shop.Item;
import dev.structwright.tests.record.Shop.Order;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("ArrayRecordComponent")
class ValueRefusalTest {
  @SparkSchema
  record Priced(
      @Precision(value = 5, scale = 2) BigDecimal price,
      @Precision(value = 5, scale = 2) List<BigDecimal> history) {}

  @SparkSchema
  record Odd(
      String text,
      Period period,
      Instant time,
      BigInteger whole,
      Map<BigDecimal, String> byNumber) {}

  @SparkSchema
  record Parsed(
      UUID id,
      Character letter,
      int[] counts,
      @Convert(Everything.UriText.class) List<URI> links) {}

  @Test
  void refusesNullInANonNullComponentWhenEncoding() {
    everyWay(
        () -> {
          assertRefused("sku", () -> dataset(Shop_ItemSchema.encoder(), new Item(null, 1, 1)));
          MapFunction<Long, Order> make =
              id -> new Order(id, null, null, List.of(new Item(null, 1, 1)), null);
          assertRefused(
                  "items.sku",
                  () -> spark().range(1).map(make, Shop_OrderSchema.encoder()).collect())
              .hasMessageContaining("non-null");
        });
  }

  @Test
  void refusesNullInAPrimitiveWhenDecoding() {
    ansiOnAndOff(
        () ->
            everyWay(
                () -> {
                  Dataset<Row> items =
                      json("sku string, qty int, price double", "{'sku':'a','price':1}");
                  assertRefused("qty", () -> items.as(Shop_ItemSchema.encoder()).collect());
                  assertRefused(
                      "qty",
                      () ->
                          items
                              .as(Shop_ItemSchema.encoder())
                              .map((MapFunction<Item, Integer>) Item::qty, Encoders.INT())
                              .collect());
                  assertRefused("qty", () -> Shop_ItemSchema.selectNested(items).collect());
                  Dataset<Row> orders =
                      json(
                          Shop_OrderSchema.nested().asNullable().toDDL(),
                          "{'id':1,'items':[{'sku':'a','price':1}]}");
                  assertRefused("items.qty", () -> orders.as(Shop_OrderSchema.encoder()).collect());
                  assertRefused("items.qty", () -> Shop_OrderSchema.selectNested(orders).collect());
                }));
  }

  @Test
  @ClassicOnly("The Connect client decodes text itself, and replaces such bytes.")
  void refusesBytesThatAreNotUtf8ButKeepsARealReplacementCharacter() {
    String item = "named_struct('sku', string(X'%s'), 'qty', 1, 'price', 1D)";
    Function<String, Dataset<Order>> orders =
        hex ->
            Shop.orders()
                .withColumn("items", expr("array(" + item.formatted(hex) + ")"))
                .as(Shop_OrderSchema.encoder());
    assertRefused("items.sku", () -> orders.apply("61E9").collect())
        .hasMessageContaining("not UTF-8");
    assertThat(orders.apply("EFBFBD").first().items().get(0).sku()).isEqualTo("\uFFFD");
  }

  @Test
  void refusesAnUnknownEnumName() {
    assertRefused(
            "status",
            () ->
                Shop.orders()
                    .withColumn("status", lit("paid"))
                    .as(Shop_OrderSchema.encoder())
                    .collect())
        .hasMessageContainingAll("'paid'", "NEW, PAID, SHIPPED");
  }

  @Test
  void refusesADecimalThatOverflowsOrWouldBeRounded() {
    Encoder<Priced> encoder = ValueRefusalTest_PricedSchema.encoder();
    ansiOnAndOff(
        () ->
            everyWay(
                () -> {
                  assertRefused(
                          "price", () -> dataset(encoder, new Priced(new BigDecimal("1000"), null)))
                      .hasMessageContaining("too many digits");
                  assertRefused(
                      "price",
                      () -> dataset(encoder, new Priced(new BigDecimal("1E+999999999"), null)));
                  assertRefused(
                          "history[]",
                          () ->
                              dataset(encoder, new Priced(null, List.of(new BigDecimal("0.001")))))
                      .hasMessageContaining("rounded");
                  assertThat(
                          dataset(encoder, new Priced(new BigDecimal("999.99000"), null))
                              .first()
                              .price())
                      .isEqualTo("999.99");
                }));
  }

  @Test
  void refusesWhatAColumnCannotHold() {
    Encoder<Odd> encoder = ValueRefusalTest_OddSchema.encoder();
    assertRefused("text", () -> dataset(encoder, new Odd("a\ud800", null, null, null, null)))
        .hasMessageContaining("surrogate");
    assertRefused(
            "period", () -> dataset(encoder, new Odd(null, Period.ofDays(1), null, null, null)))
        .hasMessageContaining("has days");
    assertRefused("time", () -> dataset(encoder, new Odd(null, null, Instant.MAX, null, null)))
        .hasMessageContaining("range");
    assertRefused(
        "whole", () -> dataset(encoder, new Odd(null, null, null, BigInteger.TEN.pow(38), null)));
    Map<BigDecimal, String> alike = Map.of(new BigDecimal("1.0"), "a", new BigDecimal("1.00"), "b");
    assertRefused("byNumber{key}", () -> dataset(encoder, new Odd(null, null, null, null, alike)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "id|{'id':'1-2-3-4-5'}",
        "letter|{'letter':'ab'}",
        "counts[]|{'counts':[1,null]}",
        "links[]|{'links':['a b']}"
      })
  void refusesWhatAComponentCannotHold(String path, String row) {
    Dataset<Row> rows =
        json("id string, letter string, counts array<int>, links array<string>", row);
    assertRefused(path, () -> rows.as(ValueRefusalTest_ParsedSchema.encoder()).collect())
        .isInstanceOf(ValueException.class);
  }
}
