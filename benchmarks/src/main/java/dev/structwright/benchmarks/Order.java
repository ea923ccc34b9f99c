package dev.structwright.benchmarks;

import dev.structwright.annotations.SparkSchema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullUnmarked;

/** A nested order. Its components are in alphabetical order, as a bean's columns are. */
@NullUnmarked
@SparkSchema
public record Order(
    Customer customer, long id, List<Item> items, Status status, Map<String, String> tags) {
  public record Customer(int age, String name) {}

  public record Item(double price, int qty, String sku) {}

  public enum Status {
    NEW,
    PAID,
    SHIPPED
  }

  /** Returns an order with 5 items and 3 tags. */
  static Order sample(long id) {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      items.add(new Item(9.5 + i, i + 1, "sku-" + (id + i) % 1000));
    }
    Map<String, String> tags = new LinkedHashMap<>();
    tags.put("channel", "web");
    tags.put("region", "eu-west");
    tags.put("coupon", "c" + id % 100);
    return new Order(new Customer(40, "Customer " + id), id, items, Status.PAID, tags);
  }
}
