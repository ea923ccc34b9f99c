package dev.structwright.tests.tables;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.tables.Shop.ORDERS;
import static dev.structwright.tests.tables.Shop.json;
import static dev.structwright.tests.tables.Shop.order;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.read.Checked;
import dev.structwright.testing.Sparks;
import dev.structwright.tests.tables.Shop.Order;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessagesTest {
  @TempDir Path folder;

  /** Returns the messages from a file, in the columns that Kafka's source has. */
  private Dataset<Row> topic(byte[]... messages) {
    List<Row> rows =
        IntStream.range(0, messages.length)
            .mapToObj(i -> RowFactory.create(messages[i], "orders", 7, (long) i))
            .toList();
    String path = folder.resolve(UUID.randomUUID().toString()).toString();
    spark()
        .createDataFrame(
            rows, StructType.fromDDL("value binary, topic string, partition int, offset bigint"))
        .coalesce(1)
        .write()
        .parquet(path);
    return spark().read().parquet(path);
  }

  private Dataset<Row> topic(String... messages) {
    return topic(
        Stream.of(messages)
            .map(text -> text == null ? null : text.getBytes(UTF_8))
            .toArray(byte[][]::new));
  }

  @Test
  void readsBytesAndTextAtAnyDepth() {
    Dataset<Row> topic = topic(json(1), "\uFEFF " + json(2).replace(",", ",\n") + "\n");
    Sparks.everyWay(
        () -> {
          Dataset<Order> orders = ORDERS.read(spark()).parseJson(topic, "value");
          assertThat(orders.schema()).isEqualTo(ORDERS.nested());
          assertThat(orders.collectAsList()).containsExactly(order(1), order(2));
          assertThat(
                  ORDERS
                      .read(spark())
                      .parseJson(
                          topic.selectExpr("struct(string(value) as text) as body"), "body.text")
                      .where("id = 2")
                      .collectAsList())
              .containsExactly(order(2));
        });
  }

  @Test
  void keepsEachBadMessageWholeWithItsPlace() {
    Dataset<Row> topic =
        topic(
            json(0).getBytes(UTF_8),
            null,
            json(2).getBytes(ISO_8859_1),
            "{\"id\": 3".getBytes(UTF_8),
            new byte[0],
            "[]".getBytes(UTF_8),
            json(6).replace("OPEN", "LOST").getBytes(UTF_8),
            "{}".getBytes(UTF_16LE),
            (json(8) + json(9)).getBytes(UTF_8));
    Sparks.everyWay(
        () -> {
          Checked<Order> read = ORDERS.read(spark()).keepRejects().parseJson(topic, "value");
          assertThat(read.rows().collectAsList()).containsExactly(order(0));
          assertThat(Shop.rejects(read))
              .containsExactly(
                  "orders-7|null|null|1|",
                  "orders-7|customer|null|2|" + json(2).replace("é", "\\xE9"),
                  "orders-7|id|null|3|{\"id\": 3",
                  "orders-7|null|null|4|",
                  "orders-7|null|null|5|[]",
                  "orders-7|status|LOST|6|" + json(6).replace("OPEN", "LOST"),
                  "orders-7|null|null|7|{\0}\0",
                  "orders-7|null|null|8|" + json(8) + json(9));
        });
  }

  @Test
  void checksEveryMessageButThoseThatAFilterHasRemoved() {
    Dataset<Row> topic = topic(json(0), json(1).replace("2}", "null}"));
    assertRefused(
            "items.qty",
            () -> ORDERS.read(spark()).parseJson(topic, "value").select("id").collect())
        .hasMessageContaining("orders-7");
    assertThat(
            ORDERS
                .read(spark())
                .parseJson(topic.where("offset = 0"), "value")
                .where("status = 'OPEN'")
                .count())
        .isEqualTo(1);
  }

  @Test
  void refusesAMessagePastALimit() {
    Checked<Order> read =
        ORDERS
            .read(spark())
            .keepRejects()
            .parseJson(
                topic(json(0) + " ".repeat(1 << 24), "{\"extra\": " + "[".repeat(1_000_000)),
                "value");
    assertThat(read.rejects().selectExpr("reason", "length(text)").collectAsList())
        .satisfiesExactly(
            large ->
                assertThat(large.toString())
                    .contains("16 MiB", "," + (json(0).length() + (1 << 24))),
            deep -> assertThat(deep.toString()).contains("1000", ",1000010"));
  }

  @Test
  void followsTheReadersOptions() {
    assertThat(
            ORDERS
                .read(spark())
                .charset("windows-1252")
                .parseJson(topic(json(1).getBytes(ISO_8859_1)), "value")
                .collectAsList())
        .containsExactly(order(1));
    assertThat(
            ORDERS
                .read(spark())
                .nullValues("n/a")
                .parseJson(topic(json(1).replace("]}", "], \"note\": \"n/a\"}")), "value")
                .collectAsList())
        .containsExactly(order(1));
  }

  @Test
  void takesTheRecordsUnderAKey() {
    String envelope = "{\"items\": 0, \"data\": {\"items\": [%s], \"next\": null}}";
    Checked<Order> read =
        ORDERS
            .read(spark())
            .recordsAt("data.items")
            .keepRejects()
            .parseJson(
                topic(
                    envelope.formatted(json(1) + ", \"é\" , 12, " + json(2)),
                    envelope.formatted(""),
                    "{\"data\": null}",
                    "{\"data\": {\"items\": [{}"),
                "value");
    assertThat(read.rows().collectAsList()).containsExactly(order(1), order(2));
    assertThat(read.rejects().select("text").as(Encoders.STRING()).collectAsList())
        .containsExactly("\"é\"", "12", "{\"data\": null}", "{\"data\": {\"items\": [{}");
  }

  @Test
  void refusesAColumnThatHoldsNoMessages() {
    Dataset<Row> topic = topic(json(1));
    assertRefused("valeu", () -> ORDERS.read(spark()).parseJson(topic, "valeu"))
        .hasMessageContaining("Did you mean value?");
    assertRefused("offset", () -> ORDERS.read(spark()).parseJson(topic, "offset"))
        .hasMessageContaining("string or binary");
    assertThat(refusalOf(() -> topic.select(ORDERS.fromJson(functions.col("offset"))).schema()))
        .hasMessageContaining("string or binary");
  }

  @Test
  void fromJsonGivesAStructBesideTheOtherColumns() {
    Dataset<Row> topic = topic(json(1), null, "{");
    Sparks.everyWay(
        () -> {
          Dataset<Row> parsed =
              topic
                  .where("offset < 2")
                  .withColumn("order", ORDERS.fromJson(functions.col("value")));
          assertThat(parsed.schema().apply("order").dataType()).isEqualTo(ORDERS.nested());
          assertThat(parsed.selectExpr("offset", "order.id", "order.items[0].qty").collectAsList())
              .containsExactly(RowFactory.create(0L, 1L, 2), RowFactory.create(1L, null, null));
          assertThat(parsed.where("order.id = 1").count()).isEqualTo(1);
          assertThat(
                  refusalOf(() -> topic.select(ORDERS.fromJson(functions.col("value"))).collect()))
              .hasMessageContaining("Malformed JSON");
        });
  }
}
