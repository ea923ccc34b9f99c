package dev.structwright.samples;

import dev.structwright.annotations.Fallback;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.record.RecordSchema;
import dev.structwright.reshape.Reshape;
import dev.structwright.schema.SchemaHistory;
import dev.structwright.schema.Schemas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Stores version 1 of a record in a table, changes the record, and reads the rows of both versions.
 */
public final class Changing {
  // In a real project, each version takes the place of the one before it.
  enum FirstStatus {
    OPEN,
    PAID,
    ON_HOLD
  }

  @SparkSchema(nonNull = true)
  record FirstOrder(long id, String cust, FirstStatus status) {}

  enum Status {
    OPEN,
    PAID,
    @Fallback
    UNKNOWN
  }

  @SparkSchema(nonNull = true)
  record Order(
      long id, @Formerly("cust") String customer, @WhenMissing("0") int retries, Status status) {}

  private Changing() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "changing");
    SparkSession spark = Sample.spark();
    try {
      RecordSchema<FirstOrder> first = Changing_FirstOrderSchema.schema();
      RecordSchema<Order> second = Changing_OrderSchema.schema();
      SchemaHistory history = SchemaHistory.at(folder.resolve("schemas"));

      Sample.heading("Version 1 creates the table");
      history.check(first);
      spark
          .catalog()
          .createTable(
              "orders",
              "parquet",
              Schemas.forTable(first.encode()),
              Map.of("path", folder.resolve("orders").toUri().toString()));
      List<FirstOrder> old =
          List.of(
              new FirstOrder(1, "Ada", FirstStatus.PAID),
              new FirstOrder(2, "Bo", FirstStatus.ON_HOLD));
      append(spark.createDataset(old, first.encoder()));

      Sample.heading("Version 2 passes the history's check, and adds its columns and a row");
      history.check(second);
      spark.sql("alter table orders add columns (customer string, retries int)");
      append(spark.createDataset(List.of(new Order(3, "Cy", 2, Status.OPEN)), second.encoder()));
      spark.table("orders").orderBy("id").show();

      Sample.heading("Version 2 reads all of it");
      second.read(spark).table("orders").orderBy("id").collectAsList().forEach(System.out::println);
    } finally {
      spark.stop();
    }
  }

  private static void append(Dataset<?> rows) {
    Dataset<Row> stored = Reshape.conform(rows, rows.sparkSession().table("orders").schema());
    stored.write().insertInto("orders");
  }
}
