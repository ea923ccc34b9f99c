package dev.structwright.compatibility.v0_1_0;

import dev.structwright.compatibility.v0_1_0.Order.Customer;
import dev.structwright.compatibility.v0_1_0.Order.Item;
import dev.structwright.compatibility.v0_1_0.Order.Money;
import dev.structwright.compatibility.v0_1_0.Order.Payment.Card;
import dev.structwright.compatibility.v0_1_0.Order.Payment.Cash;
import dev.structwright.compatibility.v0_1_0.Order.Payment.Free;
import dev.structwright.lens.Lens;
import dev.structwright.lens.Traversal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collections;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/** Reads and writes through every kind of lens and traversal, in memory and on a Dataset. */
final class Lenses {
  private static final Order ORDER = Order.ROWS.get(0);

  private final Dataset<Order> orders;

  Lenses(SparkSession spark) {
    this.orders = spark.createDataset(List.of(ORDER), OrderSchema.encoder());
  }

  void check() throws IOException, ClassNotFoundException {
    checkLenses();
    checkTraversals();
    checkArrays();
    checkOperations();
  }

  private void checkLenses() {
    OrderSchema.OrderLens<Order> order = OrderSchema.lens();
    check(order.id(), List.of(1L), 9L);
    check(order.customer(), List.of(new Customer("Ann")), new Customer("Cy"));
    check(order.customer().name(), List.of("Ann"), "Cy");
    check(order.items().at(1).get_(), List.of(2), 9);
    check(order.items().at(0).sizes().at(1), List.of(40), 9);
    check(order.contacts().key("billing").name(), List.of("Bo"), "Cy");
    check(order.slot().second(), List.of(12), 9);
    check(order.total(), List.of(new Money(1999)), new Money(5));
    check(order.payment(), List.of(new Card(4242)), new Cash(1));
    check(order.payment().card().number(), List.of(4242), 9);
    check(order.payment().cash().number(), List.of(), 9);
    Expect.equal(
        "a case without components", new Free(), order.payment().free().get(Order.ROWS.get(2)));
  }

  private void checkTraversals() {
    OrderSchema.OrderLens<Order> order = OrderSchema.lens();
    check(order.labels().each(), List.of("gift"), "rush");
    check(order.ratings().each(), List.of(4, 5), 9);
    check(order.contacts().values().name(), List.of("Bo"), "Cy");
    OrderSchema.ItemTraversal<Order> items = order.items().each();
    check(items.get_(), List.of(1, 2), 9);
    check(items.sizes().at(0), List.of(38, 42), 9);
    check(items.sizes().each(), List.of(38, 40, 42), 9);
    check(items.colours().each(), List.of("red", "blue"), "green");
    check(items.stock().key("south"), List.of(6), 9);
    check(items.stock().values(), List.of(5, 6), 9);
  }

  private static void checkArrays() {
    Series series = Series.ROWS.get(0);
    Expect.equal("an array of primitives", 2, SeriesSchema.lens().counts().at(1).get(series));
    Expect.equal(
        "an array of arrays",
        List.of(0.5),
        SeriesSchema.lens().grid().each().each().getAll(series));
  }

  private void checkOperations() throws IOException, ClassNotFoundException {
    Lens<Order, Long> id = OrderSchema.lens().id();
    Expect.equal("modify in memory", 2L, id.modify(ORDER, n -> n + 1).id());
    Expect.equal("modify on a Dataset", 2L, id.modify(orders, n -> n.plus(1)).first().id());
    Expect.equal("set to a column", 1999L, id.set(orders, functions.col("total")).first().id());
    Expect.equal("toColumn", 1L, orders.select(id.toColumn()).first().getLong(0));

    Lens<Order, Item> first = OrderSchema.lens().items().at(0);
    check(first.andThen(Order_ItemSchema.lens().get_()), List.of(1), 9);
    check(first.andThen(Order_ItemSchema.lens().sizes().each()), List.of(38, 40), 9);

    OrderSchema.CustomerLens<?> copy =
        (OrderSchema.CustomerLens<?>) serialized(OrderSchema.lens().customer());
    Expect.equal(
        "a serialized lens",
        OrderSchema.lens().customer().name().toString(),
        copy.name().toString());
  }

  /** Expects {@code values} under the optic, and {@code other} in their places after a write. */
  private <A> void check(Traversal<Order, A> optic, List<A> values, A other) {
    Expect.equal("getAll of " + optic, values, optic.getAll(ORDER));
    Order changed = optic.set(ORDER, other);
    Expect.equal(
        "set of " + optic, Collections.nCopies(values.size(), other), optic.getAll(changed));
    Expect.rows("set on a Dataset of " + optic, List.of(changed), optic.set(orders, other));
  }

  private static Object serialized(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
