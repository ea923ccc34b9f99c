package dev.structwright.benchmarks;

import dev.structwright.annotations.SparkSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;

/** Writes files of {@link Sale}s. */
final class Sales {
  @SparkSchema
  record Sale(
      long id,
      String customer,
      LocalDate day,
      int qty,
      double price,
      boolean paid,
      Order.Status status) {}

  enum Format {
    CSV,
    JSON;

    DataFrameReader reader(SparkSession spark) {
      return spark.read().format(name().toLowerCase(Locale.ROOT)).option("header", true);
    }

    Dataset<Sale> ours(SparkSession spark, Path path) {
      return this == CSV
          ? Sales_SaleSchema.read(spark).csv(path.toString())
          : Sales_SaleSchema.read(spark).json(path.toString());
    }
  }

  private Sales() {}

  /** Writes rows until there are that many, or the file has that many bytes. */
  static Path write(Path file, Format format, long rows, long bytes) {
    Random random = new Random(file.getFileName().toString().hashCode());
    try (Writer out =
        Files.newBufferedWriter(
            Files.createDirectories(file.resolve("..").normalize()).resolve(file.getFileName()))) {
      out.write(format == Format.CSV ? "id,customer,day,qty,price,paid,status\n" : "");
      long written = 0;
      for (long id = 0; id < rows && written < bytes; id++) {
        String line = line(format, id, random);
        out.write(line);
        written += line.length();
      }
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String line(Format format, long id, Random random) {
    String customer = "Customer " + random.nextInt(100_000);
    LocalDate day = LocalDate.ofEpochDay(18_000 + random.nextInt(2_000));
    int qty = random.nextInt(100);
    double price = random.nextInt(100_000) / 100.0;
    boolean paid = random.nextBoolean();
    Order.Status status = paid ? Order.Status.SHIPPED : Order.Status.NEW;
    return format == Format.CSV
        ? id + "," + customer + "," + day + "," + qty + "," + price + "," + paid + "," + status
            + "\n"
        : "{\"id\":"
            + id
            + ",\"customer\":\""
            + customer
            + "\",\"day\":\""
            + day
            + "\",\"qty\":"
            + qty
            + ",\"price\":"
            + price
            + ",\"paid\":"
            + paid
            + ",\"status\":\""
            + status
            + "\"}\n";
  }
}
