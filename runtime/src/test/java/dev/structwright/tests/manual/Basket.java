package dev.structwright.tests.manual;

import dev.structwright.annotations.SparkSchema;
import java.util.List;

@SparkSchema
record Basket(long id, Status status, Customer customer, List<Item> items) {
  enum Status {
    OPEN,
    PAID
  }

  record Customer(String name) {}
}
