package dev.structwright.tests.record;

import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.SparkSchema;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Version 0.1.0 could store the cases of a sealed interface in an order other than today's. */
class StoredCaseOrderTest {
  sealed interface Pay {
    record Card(int n) implements Pay {}

    record Cash(int n) implements Pay {}
  }

  @SparkSchema
  record Sale(Pay pay, List<Pay> earlier, Map<String, Pay> byDay) {}

  @SparkSchema
  record FlatSale(@Flatten Pay pay) {}

  private static final String CARD =
      "named_struct('Cash', if(false, named_struct('n', 0), null), 'Card', named_struct('n', 1))";
  private static final String CASH =
      "named_struct('Cash', named_struct('n', 2), 'Card', if(false, named_struct('n', 0), null))";

  @TempDir Path folder;

  @Test
  void readsNestedCasesByName() {
    String path = folder.resolve("sales").toString();
    spark()
        .sql("select %s pay, array(%s) earlier, map('mon', %1$s) byDay".formatted(CARD, CASH))
        .write()
        .parquet(path);
    Sale sale = new Sale(new Pay.Card(1), List.of(new Pay.Cash(2)), Map.of("mon", new Pay.Card(1)));
    Dataset<Row> stored = spark().read().parquet(path);

    assertThat(stored.as(StoredCaseOrderTest_SaleSchema.encoder()).collectAsList())
        .containsExactly(sale);
    assertThat(StoredCaseOrderTest_SaleSchema.asNested(stored).collectAsList())
        .containsExactly(sale);
    assertThat(StoredCaseOrderTest_SaleSchema.read(spark()).parquet(path).collectAsList())
        .containsExactly(sale);
  }

  @Test
  void readsFlatCasesByName() {
    String path = folder.resolve("sales").toString();
    Dataset<Row> stored =
        spark()
            .sql("select " + CARD + " pay")
            .selectExpr("pay.Cash `pay.Cash`", "pay.Card `pay.Card`");
    stored.write().parquet(path);
    FlatSale sale = new FlatSale(new Pay.Card(1));

    assertThat(StoredCaseOrderTest_FlatSaleSchema.asNested(stored).collectAsList())
        .containsExactly(sale);
    assertThat(StoredCaseOrderTest_FlatSaleSchema.read(spark()).parquet(path).collectAsList())
        .containsExactly(sale);
  }
}
