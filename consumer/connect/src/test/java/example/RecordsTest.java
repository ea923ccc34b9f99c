package example;

import static example.Fixtures.ORDER;
import static example.Fixtures.assertRefused;
import static example.Fixtures.bare;
import static example.Fixtures.orders;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.lens.Lens;
import dev.structwright.record.RecordSchema;
import example.Order.Customer;
import example.Order.Receipt;
import example.Order.Status;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.junit.jupiter.api.Test;

/** Records and lenses, on a server that has none of our classes. */
class RecordsTest {
  @Test
  void flattensAndNestsAgain() {
    Dataset<Row> flat = OrderSchema.asFlat(orders());
    Dataset<Order> nested = OrderSchema.asNested(flat);

    assertThat(flat.schema()).isEqualTo(OrderSchema.encode());
    assertThat(List.of(nested.schema(), OrderSchema.selectNested(flat).schema()))
        .containsOnly(OrderSchema.nested());
    assertThat(nested.collectAsList()).containsExactly(ORDER);
    assertThat(OrderSchema.asNested(flat.drop("status")).first().status()).isEqualTo(Status.OPEN);
  }

  @Test
  void bindsByNameAndRefusesWhatDoesNotFit() {
    assertThat(bare().sql("select 2Y count, 'a' sku").as(ItemSchema.encoder()).first())
        .isEqualTo(new Item("a", 2));
    assertRefused(() -> ItemSchema.asNested(bare().sql("select 'a' sku, 2.5D qty")), "qty");
    assertThatThrownBy(
            () -> ItemSchema.asNested(bare().sql("select 'a' sku, int(null) qty")).toDF().first())
        .hasMessageContainingAll("qty", "null");
  }

  @Test
  void writesThroughLenses() {
    Dataset<Order> edited =
        OrderSchema.edit(OrderSchema.lens().customer().age().modify(orders(), age -> age.plus(1)))
            .set(OrderSchema.lens().items().at(0), new Item("screw", 1))
            .modify(OrderSchema.lens().items().each().sku(), functions::upper)
            .set(OrderSchema.lens().tags().key("env"), lit("live"))
            .set(OrderSchema.lens().status(), Status.OPEN)
            .apply();

    assertThat(edited.schema()).isEqualTo(OrderSchema.nested());
    assertThat(edited.first())
        .isEqualTo(
            new Order(
                1,
                Status.OPEN,
                new Customer("Ann", 31),
                List.of(new Item("SCREW", 1), new Item("NUT", 5)),
                Map.of("env", "live"),
                ORDER.receipt()));
  }

  @Test
  void filtersAndSelectsByLenses() {
    Lens<Order, Status> status = OrderSchema.lens().status();
    Lens<Order, Receipt> receipt = OrderSchema.lens().receipt();
    Dataset<Order> orders = orders();
    Dataset<Order> found =
        orders
            .where(status.toColumn(orders).equalTo(status.lit(Status.PAID)))
            .where(status.isIn(Status.OPEN, Status.PAID))
            .where(receipt.is(ORDER.receipt().orElseThrow()))
            .where(OrderSchema.lens().tags().is(ORDER.tags()));

    assertThat(status.select(found).collectAsList()).containsExactly(Status.PAID);
    assertThat(OrderSchema.lens().customer().select(found).first()).isEqualTo(ORDER.customer());
    assertThat(OrderSchema.lens().items().select(found).first()).isEqualTo(ORDER.items());
    assertThat(
            orders
                .as("o")
                .select(OrderSchema.lens().items().at(1).sku().toColumn("o"))
                .first()
                .getString(0))
        .isEqualTo("nut");
  }

  @Test
  void makesAConstantOfARecord() {
    RecordSchema<Order> schema = OrderSchema.schema();

    assertThat(schema.fromRow(bare().range(1).select(schema.lit(ORDER)).first().getStruct(0)))
        .isEqualTo(ORDER);
  }
}
