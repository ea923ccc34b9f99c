package dev.structwright.tests.read;

import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.tests.read.Saved.Tier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.spark.sql.Encoders;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parquet is checked a batch at a time, which must miss no bad row and change no good one. */
class BatchScreenTest {
  private static final int BATCH = 10;

  /** For each fault: the column that it is in, and its value. */
  private static final String[][] FAULTS = {
    {"count", "null"},
    {"text", "string(X'41E9')"},
    {"text", "null"},
    {"tier", "'TIN'"},
    {"key", "'1-2-3-4-5'"},
    {"lines", "array(named_struct('qty', 1, 'sku', 'a'), named_struct('qty', null, 'sku', 'b'))"},
    {"lines", "array(named_struct('qty', 1, 'sku', string(X'FF')))"},
    {"lines", "array(null)"},
    {"stock", "map('a', null)"},
    {"stock", "map(string(X'C3'), 1)"},
    {"stock", "cast(map(array('a, b'), 1, array('a', 'b'), 2) as map<string, int>)"},
    {"stock", "cast(map(array('a, b'), 1, array('c'), 2, array('a', 'b'), 3) as map<string, int>)"},
    {
      "stock",
      "cast(map_from_arrays(concat(transform(sequence(1, 9), n -> array(concat(n, ', b'))), array(array('5', 'b'))), sequence(1, 10)) as map<string, int>)"
    },
    {"tier", "string(X'E9')"},
    {"key", "string(X'E9')"},
    {"range", "named_struct('low', 2, 'high', 1)"},
    {"first_qty", "null"},
    {"wide", "null"}
  };

  @TempDir Path folder;

  record Line(int qty, String sku) {}

  @SparkSchema
  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException("reversed");
      }
    }
  }

  @SparkSchema(nonNull = true)
  record Order(
      long id,
      int count,
      String text,
      Optional<Tier> tier,
      UUID key,
      @Nullable List<Line> lines,
      Map<String, Integer> stock,
      Range range,
      @Flatten(separator = "_") @Nullable Line first,
      long wide) {}

  @Test
  void theRowsOwnConstructorIsAsked() {
    String path = folder + "/t";
    spark()
        .sql("SELECT * FROM VALUES (1, 2), (4, 3) t(low, high)")
        .coalesce(1)
        .write()
        .parquet(path);
    assertThat(BatchScreenTest_RangeSchema.read(spark()).keepRejects().parquet(path).rows().count())
        .isEqualTo(1);
  }

  /** Each fault is alone in a batch, at a place that varies, and every other batch is good. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyKindOfBadValueIsFound(boolean dictionary) {
    Map<String, String> columns = new LinkedHashMap<>();
    columns.put("count", "int(id)");
    columns.put("text", "if(id % 50 = 0, 'é', concat('t', id % 3))");
    columns.put("tier", "if(id % 3 = 0, null, 'GOLD')");
    columns.put("key", "'" + new UUID(1, 2) + "'");
    columns.put(
        "lines",
        "if(id % 4 = 0, null, array_repeat(named_struct('qty', 1, 'sku', 's'), int(id % 3)))");
    columns.put("stock", "map('a', 1, 'b', 2)");
    columns.put("range", "named_struct('low', 1, 'high', 2)");
    columns.put("first_qty", "if(id % 20 = 19, null, 1)");
    columns.put("first_sku", "if(id % 20 = 19, null, 'f')");
    columns.put("wide", "int(id)");
    List<Long> bad = new ArrayList<>();
    for (String[] fault : FAULTS) {
      long id = 2L * BATCH * bad.size() + bad.size() % BATCH;
      bad.add(id);
      columns.compute(
          fault[0], (name, good) -> "if(id = " + id + ", " + fault[1] + ", " + good + ")");
    }
    columns.put("id", "id");
    String path = folder + "/t";
    int count = 2 * BATCH * FAULTS.length;
    spark()
        .range(0, count, 1, 1)
        .selectExpr(
            columns.entrySet().stream()
                .map(column -> column.getValue() + " `" + column.getKey() + "`")
                .toArray(String[]::new))
        .write()
        .option("parquet.enable.dictionary", dictionary)
        .parquet(path);

    List<List<Order>> readings = new ArrayList<>();
    Runnable read =
        () -> {
          Checked<Order> checked =
              BatchScreenTest_OrderSchema.read(spark()).keepRejects().parquet(path);
          assertThat(
                  checked
                      .rejects()
                      .select("_metadata.row_index")
                      .as(Encoders.LONG())
                      .collectAsList())
              .isEqualTo(bad);
          readings.add(checked.rows().collectAsList());
        };
    withConf("spark.sql.parquet.columnarReaderBatchSize", BATCH, read);
    withConf("spark.sql.parquet.enableVectorizedReader", false, read);
    assertThat(readings.get(0)).hasSize(count - bad.size()).isEqualTo(readings.get(1));
  }
}
