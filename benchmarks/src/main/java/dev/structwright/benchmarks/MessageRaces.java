package dev.structwright.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.api.java.function.VoidFunction2;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.apache.spark.sql.streaming.StreamingQueryException;

/** Orders as JSON messages. */
final class MessageRaces {
  private static final int MESSAGES_IN_A_BATCH = 10_000;

  private MessageRaces() {}

  /** The messages are bytes, as Kafka gives them. */
  static List<Runner> parsing(Lab lab) {
    SparkSession spark = lab.spark();
    Dataset<Row> messages =
        Lab.cached(
            TableRaces.orders(spark.range(0, lab.size(200_000), 1, 2))
                .toJSON()
                .selectExpr("binary(value) as value"));
    Column unchecked =
        functions.from_json(functions.col("value").cast("string"), OrderSchema.nested());
    return List.of(
        Runner.running("ours", () -> OrderSchema.read(spark).parseJson(messages, "value")),
        Runner.running(
            "from_json", () -> messages.select(unchecked.as("order")).select("order.*")));
  }

  /**
   * Parses a stream for that many micro-batches, and measures the heap that is live before it
   * stops.
   */
  static Runner streaming(Lab lab, int batches) {
    AtomicLong live = new AtomicLong();
    return new Runner(
        "ours",
        () -> live.set(heapAfter(lab, batches)),
        1,
        () -> "",
        () -> Map.of("bytes", live.get()));
  }

  private static long heapAfter(Lab lab, int batches) {
    Dataset<Long> ids =
        lab.spark()
            .readStream()
            .format("rate-micro-batch")
            .option("rowsPerBatch", MESSAGES_IN_A_BATCH)
            .load()
            .select("value")
            .as(Encoders.LONG());
    CountDownLatch left = new CountDownLatch(batches);
    AtomicLong live = new AtomicLong();
    VoidFunction2<Dataset<Order>, Long> sink =
        (batch, id) -> {
          batch.write().format("noop").mode("overwrite").save();
          if (left.getCount() == 1) {
            System.gc();
            live.set(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
          }
          left.countDown();
        };
    try {
      StreamingQuery query =
          OrderSchema.read(lab.spark())
              .keepRejects()
              .parseJson(TableRaces.orders(ids).toJSON(), "value")
              .rows()
              .writeStream()
              .option(
                  "checkpointLocation",
                  Files.createTempDirectory(lab.folder(), "checkpoint").toString())
              .foreachBatch(sink)
              .start();
      while (left.getCount() > 0 && query.isActive()) {
        query.awaitTermination(10);
      }
      query.stop();
      return live.get();
    } catch (IOException | StreamingQueryException | TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }
}
