package dev.structwright.tests.tables;

import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.read.Checked;
import dev.structwright.record.RecordSchema;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.streaming.StreamingQuery;

/** The application that {@link KafkaTest} kills. It copies a topic into two Delta tables. */
public final class KafkaJob {
  static final String TOPIC = "payments";
  static final String CAUGHT_UP = "Both tables have caught up.";

  @SparkSchema(nonNull = true)
  record Payment(long id, String cust, int cents) {}

  /**
   * It takes and refuses the same old messages as {@link Payment}. That matters, because the two
   * queries are killed at different offsets, so each version judges some messages for one of them.
   */
  @SparkSchema(nonNull = true)
  record LaterPayment(
      long id, @Formerly("cust") String customer, int cents, @WhenMissing("EUR") String currency) {}

  private KafkaJob() {}

  /** Takes the broker's address and the record's version, and writes to the working folder. */
  public static void main(String[] args) throws Exception {
    RecordSchema<?> schema =
        args[1].equals("1")
            ? KafkaJob_PaymentSchema.schema()
            : KafkaJob_LaterPaymentSchema.schema();
    SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 1)
            .config("spark.sql.codegen.fallback", false)
            .config("spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension")
            .config(
                "spark.sql.catalog.spark_catalog",
                "org.apache.spark.sql.delta.catalog.DeltaCatalog")
            .config("spark.databricks.delta.snapshotPartitions", 1)
            .getOrCreate();
    try {
      Dataset<Row> messages =
          spark
              .readStream()
              .format("kafka")
              .option("kafka.bootstrap.servers", args[0])
              .option("subscribe", TOPIC)
              .option("startingOffsets", "earliest")
              .load();
      Checked<?> read = schema.read(spark).keepRejects().parseJson(messages, "value");
      StreamingQuery rows = write(read.rows(), "rows");
      StreamingQuery rejects = write(read.rejects(), "rejects");
      rows.processAllAvailable();
      rejects.processAllAvailable();
      System.out.println(CAUGHT_UP);
      spark.streams().awaitAnyTermination();
    } finally {
      spark.stop();
    }
  }

  private static StreamingQuery write(Dataset<?> stream, String table) {
    return stream
        .writeStream()
        .format("delta")
        .option("mergeSchema", true)
        .option("checkpointLocation", Path.of(table + "-checkpoint").toAbsolutePath().toString())
        .start(Path.of(table).toAbsolutePath().toString());
  }
}
