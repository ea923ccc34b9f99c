package dev.structwright.tests.reshape;

import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.record.RecordSchema;
import dev.structwright.reshape.FlattenOptions;
import dev.structwright.reshape.Reshape;
import dev.structwright.reshape.Selection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of docs/reshaping.md, with the results that it shows. */
class ReshapingPageTest {
  private static final String DDL =
      "id int, customer struct<name: string, address: struct<city: string>>, items array<struct<name: string, qty: int>>";
  private static final String[] LINES = {
    "{'id':1,'customer':{'name':'Ada','address':{'city':'Oslo'}},'items':[{'name':'pen','qty':2},{'name':'ink','qty':1}]}",
    "{'id':2,'customer':null,'items':[]}"
  };

  private final Dataset<Row> orders = json(DDL, LINES);

  @Test
  void flattens() {
    Dataset<Row> flat = Reshape.flatten(orders);
    assertThat(texts(flat))
        .containsExactly(
            "{'id':1,'customer__name':'Ada','customer__address__city':'Oslo','items':[{'name':'pen','qty':2},{'name':'ink','qty':1}]}",
            "{'id':2,'customer__name':null,'customer__address__city':null,'items':[]}");
    Dataset<Row> again = Reshape.unflatten(flat);
    assertThat(texts(again)).containsExactly(LINES);

    FlattenOptions options = FlattenOptions.defaults().separator("_").explodeArrays().levelOrder();
    Dataset<Row> table = Reshape.flatten(orders, options);
    assertThat(table.columns())
        .containsExactly("id", "customer_name", "items_name", "items_qty", "customer_address_city");
    assertThat(table.collectAsList())
        .containsExactly(
            row(1, "Ada", "pen", 2, "Oslo"),
            row(1, "Ada", "ink", 1, "Oslo"),
            row(2, null, null, null, null));
  }

  @Test
  void explodesAndNests() {
    Dataset<Row> exploded = Reshape.explode(orders.drop("customer"), "items");
    assertThat(texts(exploded))
        .containsExactly(
            "{'id':1,'items':{'name':'pen','qty':2}}", "{'id':1,'items':{'name':'ink','qty':1}}");
    Dataset<Row> lines = Reshape.unnestOuter(orders.drop("customer"), "items");
    assertThat(texts(lines))
        .containsExactly(
            "{'id':1,'name':'pen','qty':2}",
            "{'id':1,'name':'ink','qty':1}",
            "{'id':2,'name':null,'qty':null}");
    Dataset<Row> nested = Reshape.nest(lines, "item", "name", "qty");
    assertThat(texts(nested))
        .containsExactly(
            "{'id':1,'item':{'name':'pen','qty':2}}",
            "{'id':1,'item':{'name':'ink','qty':1}}",
            "{'id':2,'item':{'name':null,'qty':null}}");
    Dataset<Row> promoted = Reshape.unnest(orders.drop("items"), "customer.address");
    assertThat(texts(promoted))
        .containsExactly(
            "{'id':1,'customer':{'name':'Ada','city':'Oslo'}}", "{'id':2,'customer':null}");
  }

  @Test
  void selects() {
    Dataset<Row> picked =
        Reshape.select(orders, "customer.address.city", "customer.name", "items.name");
    assertThat(texts(picked))
        .containsExactly(
            "{'city':'Oslo','customer_name':'Ada','items_name':['pen','ink']}",
            "{'city':null,'customer_name':null,'items_name':[]}");
    Selection selection = Selection.of().everything().and("customer.name").startsWith("items", "q");
    Dataset<Row> chosen = Reshape.select(orders, selection.fullNames());
    assertThat(texts(chosen))
        .containsExactly(
            "{'id':1,'customer_name':'Ada','items_qty':[2,1]}",
            "{'id':2,'customer_name':null,'items_qty':[]}");
  }

  @SparkSchema
  record Quantities(Integer id, List<Item> items) {
    record Item(Integer qty) {}
  }

  @Test
  void readsOnlySomeFields(@TempDir Path folder) throws IOException {
    String path = Files.write(folder.resolve("orders.json"), List.of(LINES)).toString();
    SparkSession spark = spark();

    Dataset<Row> byDdl = spark.read().schema("id INT, items ARRAY<STRUCT<qty: INT>>").json(path);

    StructType item = new StructType().add("qty", "int");
    StructType wanted = new StructType().add("id", "int").add("items", new ArrayType(item, true));
    Dataset<Row> byType = spark.read().schema(wanted).json(path);

    RecordSchema<Quantities> schema = ReshapingPageTest_QuantitiesSchema.schema();
    Dataset<Quantities> byRecord = schema.asNested(spark.read().schema(schema.encode()).json(path));

    for (Dataset<?> rows : List.of(byDdl, byType, byRecord)) {
      assertThat(texts(rows))
          .containsExactly("{'id':1,'items':[{'qty':2},{'qty':1}]}", "{'id':2,'items':[]}");
    }
  }
}
