package dev.structwright.tests.tables;

import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.record.RecordSchema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records that the tests of tables, messages and streams share. */
final class Shop {
  enum Status {
    OPEN,
    PAID
  }

  record Item(String sku, int qty) {}

  @SparkSchema(nonNull = true)
  record Order(
      long id,
      @Meta(key = "pii", value = "yes") String customer,
      Status status,
      List<Item> items,
      @Nullable String note) {
    Order {
      if (id < 0) {
        throw new IllegalArgumentException("negative");
      }
    }
  }

  @SparkSchema(nonNull = true)
  record Visit(int id, String page, int day) {}

  static final RecordSchema<Order> ORDERS = Shop_OrderSchema.schema();

  private Shop() {}

  static Order order(long id) {
    return new Order(id, "José", Status.OPEN, List.of(new Item("a", 2)), null);
  }

  static String json(long id) {
    return "{\"id\": "
        + id
        + ", \"customer\": \"José\", \"status\": \"OPEN\", \"items\": [{\"sku\": \"a\", \"qty\": 2}]}";
  }

  /** Returns each reject as its columns, but for the reason, joined by bars. */
  static List<String> rejects(Checked<?> read) {
    return read.rejects().drop("reason").collectAsList().stream()
        .map(row -> row.mkString("|"))
        .toList();
  }
}
