package dev.structwright.samples;

import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import java.util.List;
import java.util.Map;
import java.util.Optional;

@SparkSchema(nonNull = true)
record Order(
    long id,
    Status status,
    Optional<Customer> customer,
    List<Item> items,
    Map<String, String> tags) {
  enum Status {
    NEW,
    PAID
  }

  record Customer(@Meta(key = "pii", booleanValue = true) String name, Address address) {}

  record Address(@Meta(key = "pii", booleanValue = true) String street) {}

  record Item(String sku, int qty, double price) {}
}
