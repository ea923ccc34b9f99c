package dev.structwright.compatibility.v0_1_0;

import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Converter;
import dev.structwright.annotations.SparkSchema;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Every kind of nesting, each both at the top and inside a list, so that it has every lens. */
@SparkSchema(nonNull = true)
record Order(
    long id,
    Optional<Customer> customer,
    List<Item> items,
    Set<String> labels,
    Collection<Integer> ratings,
    Map<String, Customer> contacts,
    Pair<String, Integer> slot,
    Payment payment,
    @Convert(InCents.class) Money total) {
  record Customer(String name) {}

  /** A lens has a method {@code get} of its own, so that component's is {@code get_}. */
  @SparkSchema(nonNull = true)
  record Item(int get, List<Integer> sizes, Set<String> colours, Map<String, Integer> stock) {}

  record Pair<A, B>(A first, B second) {}

  /** Two cases have the same shape, so binding by position would take one for the other. */
  sealed interface Payment {
    record Cash(int number) implements Payment {}

    record Card(int number) implements Payment {}

    record Free() implements Payment {}
  }

  record Money(long cents) {}

  static final class InCents implements Converter<Money, Long> {
    @Override
    public Long toColumn(Money money) {
      return money.cents();
    }

    @Override
    public Money fromColumn(Long cents) {
      return new Money(cents);
    }
  }

  static final List<Order> ROWS =
      List.of(
          new Order(
              1,
              Optional.of(new Customer("Ann")),
              List.of(
                  new Item(1, List.of(38, 40), Set.of("red"), Map.of("north", 5)),
                  new Item(2, List.of(42), Set.of("blue"), Map.of("south", 6))),
              Set.of("gift"),
              List.of(4, 5),
              Map.of("billing", new Customer("Bo")),
              new Pair<>("noon", 12),
              new Payment.Card(4242),
              new Money(1999)),
          bare(2, new Payment.Cash(50)),
          bare(3, new Payment.Free()));

  private static Order bare(long id, Payment payment) {
    return new Order(
        id,
        Optional.empty(),
        List.of(),
        Set.of(),
        List.of(),
        Map.of(),
        new Pair<>("dawn", 6),
        payment,
        new Money(0));
  }
}
