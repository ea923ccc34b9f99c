package example;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

@SparkSchema(nonNull = true)
record Order(
    long id,
    @WhenMissing("OPEN") Status status,
    @Flatten(separator = "_") Customer customer,
    List<Item> items,
    Map<String, String> tags,
    Optional<Receipt> receipt) {
  enum Status {
    OPEN,
    PAID
  }

  record Customer(@Meta(key = "comment", value = "In full") String name, int age) {}

  record Receipt(UUID key, LocalDate day, Instant time, BigDecimal total, Payment payment) {}

  sealed interface Payment {}

  record Card(String number) implements Payment {}

  record Cash(int coins) implements Payment {}
}
