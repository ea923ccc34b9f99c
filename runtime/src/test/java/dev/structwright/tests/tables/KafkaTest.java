package dev.structwright.tests.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.testing.Daemon;
import dev.structwright.testing.Jvms;
import dev.structwright.testing.TableFormats;
import dev.structwright.tests.tables.KafkaJob.LaterPayment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("servers")
class KafkaTest {
  /** A row of the rejects table, without its reason. */
  record Reject(String partition, long offset, @Nullable String column, String text) {}

  @TempDir Path folder;

  private final List<LaterPayment> good = new ArrayList<>();
  private final List<Reject> bad = new ArrayList<>();
  private final List<Row> unsent = new ArrayList<>();
  private SparkSession spark;

  @Test
  void losesAndRepeatsNothingWhenAKilledQueryResumesWithALaterRecord() throws Exception {
    spark = TableFormats.session(folder.resolve("ice"));
    try (KafkaBroker broker = new KafkaBroker(folder.resolve("kafka"))) {
      sendOldMessages(broker);
      try (Daemon first = startJob(broker, 1)) {
        first.await("both tables to catch up", () -> first.output().contains(KafkaJob.CAUGHT_UP));
        // Leaving this block kills the job, as a batch begins and with messages still unread.
        first.await(
            "both queries to be in their third batch",
            () -> {
              sendOldMessages(broker);
              return Stream.of("rows", "rejects").allMatch(table -> hasPlanned(table, 2));
            });
      }
      sendOldMessages(broker);
      sendNewMessages(broker);
      try (Daemon second = startJob(broker, 2)) {
        second.await("both tables to catch up", () -> second.output().contains(KafkaJob.CAUGHT_UP));
      }
      assertThat(
              spark
                  .read()
                  .format("kafka")
                  .option("kafka.bootstrap.servers", broker.address())
                  .option("subscribe", KafkaJob.TOPIC)
                  .load()
                  .selectExpr("bigint(string(key))", "partition", "offset")
                  .collectAsList())
          .as("the topic holds each message once, at the offset that its id implies")
          .hasSize(nextId())
          .allSatisfy(
              message ->
                  assertThat(message.getLong(2) * KafkaBroker.PARTITIONS + message.getInt(1))
                      .isEqualTo(message.getLong(0)));
    }

    assertThat(spark.table(table("rows")).columns())
        .as("both versions have written")
        .containsExactly("id", "cust", "cents", "customer", "currency");
    assertThat(KafkaJob_LaterPaymentSchema.read(spark).table(table("rows")).collectAsList())
        .containsExactlyInAnyOrderElementsOf(good);
    assertThat(spark.table(table("rejects")).collectAsList())
        .extracting(
            row ->
                new Reject(
                    row.getAs("file"),
                    row.<Long>getAs("line"),
                    row.getAs("column"),
                    row.getAs("text")))
        .containsExactlyInAnyOrderElementsOf(bad);
  }

  /** Spark keeps a producer for later writes, which would go on calling the broker's port. */
  @AfterEach
  void closeTheProducer() throws ReflectiveOperationException {
    Class<?> pool =
        Class.forName("org.apache.spark.sql.kafka010.producer.InternalKafkaProducerPool$");
    pool.getMethod("reset").invoke(pool.getField("MODULE$").get(null));
  }

  private void sendOldMessages(KafkaBroker broker) {
    for (String customer : List.of("ann", "José", "cy")) {
      addGood("\"cust\": \"" + customer + "\", \"cents\": 250", customer, "EUR");
    }
    addBad(null, null, "");
    addBad("paid".getBytes(UTF_8), null, "paid");
    String notUtf8 = "{\"id\": 0, \"cents\": \"é\"}";
    addBad(notUtf8.getBytes(ISO_8859_1), "cents", notUtf8.replace("é", "\\xE9"));
    String tooLarge = "{\"id\": 0, \"cust\": \"di\", \"cents\": 3000000000}";
    addBad(tooLarge.getBytes(UTF_8), "cents", tooLarge);
    send(broker);
  }

  private void sendNewMessages(KafkaBroker broker) {
    addGood("\"customer\": \"ed\", \"cents\": 250, \"currency\": \"NOK\"", "ed", "NOK");
    addGood("\"customer\": \"flo\", \"cents\": 250", "flo", "EUR");
    String nameless = "{\"id\": 0, \"cents\": 250, \"currency\": \"NOK\"}";
    addBad(nameless.getBytes(UTF_8), "customer", nameless);
    send(broker);
  }

  /** Ids go round the partitions, so an id stands for one offset of one partition. */
  private int nextId() {
    return good.size() + bad.size();
  }

  private void addGood(String fields, String customer, String currency) {
    int id = nextId();
    add(id, ("{\"id\": " + id + ", " + fields + "}").getBytes(UTF_8));
    good.add(new LaterPayment(id, customer, 250, currency));
  }

  private void addBad(byte @Nullable [] value, @Nullable String column, String text) {
    int id = nextId();
    add(id, value);
    String partition = KafkaJob.TOPIC + "-" + id % KafkaBroker.PARTITIONS;
    bad.add(new Reject(partition, id / KafkaBroker.PARTITIONS, column, text));
  }

  private void add(int id, byte @Nullable [] value) {
    unsent.add(RowFactory.create(String.valueOf(id), value, id % KafkaBroker.PARTITIONS));
  }

  private void send(KafkaBroker broker) {
    spark
        .createDataFrame(unsent, StructType.fromDDL("key string, value binary, partition int"))
        .coalesce(1)
        .write()
        .format("kafka")
        .option("kafka.bootstrap.servers", broker.address())
        .option("topic", KafkaJob.TOPIC)
        .save();
    unsent.clear();
  }

  private Daemon startJob(KafkaBroker broker, int version) throws IOException {
    return new Daemon(
        Jvms.java(
                System.getProperty("java.class.path"),
                List.of("-Djava.io.tmpdir=" + folder),
                KafkaJob.class.getName(),
                broker.address(),
                String.valueOf(version))
            .directory(folder.toFile()),
        folder.resolve("job-" + version + ".log"));
  }

  /** Spark writes a batch's offsets to the checkpoint before it runs the batch. */
  private boolean hasPlanned(String table, int batch) {
    return Files.exists(folder.resolve(table + "-checkpoint/offsets/" + batch));
  }

  private String table(String name) {
    return "delta.`" + folder.resolve(name) + "`";
  }
}
