package example;

import static example.Fixtures.ORDER;
import static example.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.lens.Traversal;
import dev.structwright.schema.SchemaDiff;
import dev.structwright.schema.SchemaHistory;
import dev.structwright.schema.Schemas;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs no session. */
class SchemasTest {
  @Test
  void theClassPathHasNeitherCatalystNorSparkCore() {
    for (String name :
        List.of(
            "org.apache.spark.sql.catalyst.expressions.Expression",
            "org.apache.spark.sql.classic.SparkSession",
            "org.apache.spark.SparkEnv",
            "org.apache.hadoop.fs.Path")) {
      assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
    }
  }

  @Test
  void describesAndComparesSchemas() {
    StructType item = ItemSchema.nested();

    assertThat(OrderSchema.encode().fieldNames()).contains("customer_name", "customer_age");
    assertThat(OrderSchema.encoder().schema()).isEqualTo(OrderSchema.nested());
    assertThat(
            List.of(
                Schemas.outline(OrderSchema.nested()),
                Schemas.outline(item, true),
                Schemas.html(OrderSchema.nested())))
        .allMatch(text -> text.contains("qty"));
    assertThat(Schemas.toJava(OrderSchema.nested(), "example", "Copy")).contains("record Copy");
    assertThat(Schemas.forTable(OrderSchema.nested()).fieldNames())
        .isEqualTo(OrderSchema.nested().fieldNames());
    assertThat(Schemas.diff(item, item.add("note", "string")).changes())
        .extracting(SchemaDiff.Change::path)
        .containsExactly("note");
  }

  @Test
  void checksARecordAgainstItsHistory(@TempDir Path folder) {
    SchemaHistory history = SchemaHistory.at(folder);
    history.check(OrderSchema.schema());

    assertThat(folder.resolve("v001.json")).exists();
    assertRefused(() -> history.check(ItemSchema.schema()), "sku", "v001.json");
  }

  @Test
  void turnsARecordIntoARowAndBack() {
    Row row = OrderSchema.schema().toRow(ORDER);

    assertThat(row.getString(1)).isEqualTo("PAID");
    assertThat(OrderSchema.schema().fromRow(row)).isEqualTo(ORDER);
  }

  @Test
  void editsARecordInMemory() {
    Traversal<Order, Integer> quantities = OrderSchema.lens().items().each().qty();

    assertThat(quantities.getAll(quantities.modify(ORDER, qty -> qty + 1))).containsExactly(3, 6);
  }
}
