package dev.structwright.tests.rule;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.structwright.annotations.Fallback;
import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The records and the rows that the tests of plans share. */
final class Sales {
  enum Status {
    OPEN,
    PAID
  }

  record Place(String city, int zip) {}

  record Customer(String name, Place home, Place work) {}

  record Item(String sku, int quantity, Place from) {}

  record Stamp(int day, String by) {}

  @SparkSchema(nonNull = true)
  record Sale(long id, long small, Status status, @Flatten(separator = "_") Stamp made) {}

  /** All but the numbers is nullable. */
  @SparkSchema
  record Loose(
      long id,
      @Flatten(separator = "_") Stamp made,
      Customer customer,
      List<Item> items,
      Map<String, Item> spares) {}

  @SparkSchema(nonNull = true)
  record Strict(
      long id,
      @Flatten(separator = "_") Stamp made,
      Customer customer,
      List<Item> items,
      Map<String, Item> spares) {}

  @SparkSchema
  record Slots(long id, @Flatten(separator = "_", times = 2) List<Item> items) {}

  enum Stage {
    OPEN,
    PAID,
    @Fallback
    OTHER
  }

  /** A later version of {@link Sale}, whose id is narrower too. */
  @SparkSchema(nonNull = true)
  record Later(
      int id,
      @Formerly("small") @WhenMissing("-1") long size,
      Stage status,
      @Formerly("made") @Flatten(separator = "_") Stamp stamp,
      @WhenMissing("0") int retries) {}

  record LaterPlace(String city, @WhenMissing("0") int zip) {}

  record LaterCustomer(
      String name, @Formerly("home") @WhenMissing("{\"city\": \"\"}") LaterPlace base) {}

  record LaterItem(String sku, @Formerly("quantity") @WhenMissing("1") int qty) {}

  @SparkSchema(nonNull = true)
  record LaterNested(long id, @Formerly("customer") LaterCustomer buyer, List<LaterItem> items) {}

  record JsonPlace(@JsonProperty("zip_code") int zip) {}

  record JsonCustomer(
      @JsonAlias("full_name") String name, @JsonProperty("address") JsonPlace home) {}

  /** No table has a column with any of Jackson's names. */
  @SparkSchema(nonNull = true)
  record FromJson(@JsonProperty("sale_id") long id, @JsonProperty("buyer") JsonCustomer customer) {}

  private Sales() {}

  /** Returns 400 rows in four partitions, in which every column rises with the id. */
  static Dataset<Row> flat(SparkSession spark) {
    return spark
        .range(0, 400, 1, 4)
        .selectExpr(
            "id",
            "cast(id as int) as small",
            "if(id < 100, 'OPEN', 'PAID') as status",
            "cast(id / 100 as int) as made_day",
            "concat('u', id div 100) as made_by");
  }

  static Dataset<Row> nested(SparkSession spark) {
    String place = "named_struct('city', 'c', 'zip', small)";
    String item = "named_struct('sku', 's', 'quantity', small, 'from', " + place + ")";
    return flat(spark)
        .selectExpr(
            "*",
            "named_struct('name', 'n', 'home', " + place + ", 'work', " + place + ") as customer",
            "array(" + item + ", " + item + ") as items",
            "map('k', " + item + ") as spares");
  }
}
