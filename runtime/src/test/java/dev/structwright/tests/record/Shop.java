package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;

import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;

/** Records that several tests share. */
public final class Shop {
  private Shop() {}

  public enum Status {
    NEW,
    PAID,
    SHIPPED
  }

  @SparkSchema(nonNull = true)
  public record Item(String sku, int qty, double price) {}

  @SparkSchema
  public record Customer(String name, @Meta(key = "comment", value = "years") Integer age) {}

  @SparkSchema
  public record Order(
      @Meta(key = "comment", value = "the key") long id,
      Status status,
      Customer customer,
      List<Item> items,
      Map<String, String> tags) {}

  public static final Order FIRST =
      new Order(
          1,
          Status.NEW,
          new Customer("Ann", 40),
          List.of(new Item("a", 2, 1.5), new Item("b", 1, 10)),
          Map.of("env", "prod"));
  public static final Order SECOND =
      new Order(2, Status.PAID, new Customer("Bo", null), List.of(), Map.of());
  public static final Order BARE = new Order(3, null, null, null, null);

  public static Dataset<Order> orders() {
    return dataset(Shop_OrderSchema.encoder(), FIRST, SECOND, BARE);
  }
}
