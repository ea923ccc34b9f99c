package dev.structwright.samples;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.sha2;

import dev.structwright.edit.Edits;
import dev.structwright.edit.PathLens;
import dev.structwright.edit.Structs;
import dev.structwright.lens.Lens;
import dev.structwright.lens.Traversal;
import dev.structwright.samples.Order.Address;
import dev.structwright.samples.Order.Customer;
import dev.structwright.samples.Order.Item;
import dev.structwright.samples.Order.Status;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DoubleType;

/** Changes nested fields with typed lenses, and then with edits that need no records. */
public final class Editing {
  private Editing() {}

  public static void main(String[] args) {
    SparkSession spark = Sample.spark();
    try {
      Order first =
          new Order(
              1,
              Status.NEW,
              Optional.of(new Customer("Ada", new Address("high st"))),
              List.of(new Item("pen", 2, 2.5)),
              Map.of("env", "test"));
      Order second = new Order(2, Status.NEW, Optional.empty(), List.of(), Map.of());
      Dataset<Order> orders = spark.createDataset(List.of(first, second), OrderSchema.encoder());
      show("The orders", orders);
      lenses(orders, first);
      edits(orders.toDF());
      bulk(orders.toDF());
      levels(orders.toDF());
    } finally {
      spark.stop();
    }
  }

  private static void lenses(Dataset<Order> orders, Order order) {
    Lens<Order, String> street = OrderSchema.lens().customer().address().street();
    Dataset<Order> loud = street.modify(orders, functions::upper);
    Order moved = street.set(order, "Main St");
    show("One line with a lens", loud);
    System.out.println("In memory: " + street.get(order) + " became " + street.get(moved) + "\n");

    Traversal<Order, Double> prices = OrderSchema.lens().items().each().price();
    Dataset<Order> paid =
        OrderSchema.edit(orders)
            .modify(prices, price -> price.multiply(1.2))
            .set(OrderSchema.lens().status(), Status.PAID)
            .apply();
    show("Several writes as one projection", paid);
  }

  private static void edits(Dataset<Row> df) {
    Dataset<Row> edited =
        Edits.of(df)
            .withField("customer.address.country", lit("NO"))
            .withField("items.total", item -> item.getField("qty").multiply(item.getField("price")))
            .modify("tags{}", functions::upper)
            .rename("items.sku", "code")
            .drop("items.price", "status")
            .apply();
    show("Edits on any DataFrame", edited);

    PathLens street = PathLens.of("customer.address.street", df.schema());
    Dataset<Row> loud = df.select(street.modify(functions::upper));
    show("One line with a path", loud);

    Column customer =
        Structs.withField(Structs.dropFields(col("customer"), "address"), "vip", lit(true));
    Dataset<Row> marked = df.withColumn("customer", customer);
    show("One struct column", marked);
  }

  private static void bulk(Dataset<Row> df) {
    Dataset<Row> masked =
        Edits.of(df).modifyAll(f -> f.metadata().contains("pii"), c -> sha2(c, 256)).apply();
    show("Every field marked pii, masked", masked);

    Dataset<Row> exported =
        Edits.of(df)
            .dropAll(field -> field.type() instanceof DoubleType)
            .renameAll(field -> field.name().toUpperCase(Locale.ROOT))
            .modify("TAGS{key}", functions::upper)
            .apply();
    show("Every name and key in capitals, and no prices", exported);
  }

  private static void levels(Dataset<Row> df) {
    Dataset<Row> moved =
        Edits.of(df)
            .compute("items.line", at -> concat_ws("/", at.field("id"), at.field("items.sku")))
            .unnest("customer.address")
            .createField("audit.source.system", lit("crm"))
            .apply();
    show("Across levels", moved);
  }

  private static void show(String heading, Dataset<?> rows) {
    Sample.heading(heading);
    rows.toJSON().collectAsList().forEach(System.out::println);
    System.out.println();
  }
}
