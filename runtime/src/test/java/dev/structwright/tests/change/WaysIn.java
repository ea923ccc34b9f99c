package dev.structwright.tests.change;

import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.read.RecordReader;
import dev.structwright.record.RecordSchema;
import dev.structwright.testing.Sparks;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.AtomicType;

/** Stores rows in each format, and reads them by every way in. */
record WaysIn(Path folder) {
  /** Returns the rows of the query from a Parquet file, so that the optimizer cannot fold them. */
  Dataset<Row> stored(String sql) {
    return spark().read().parquet(save(spark().sql(sql), "parquet"));
  }

  String save(Dataset<Row> rows, String format) {
    String path = folder.resolve(UUID.randomUUID().toString()).toString();
    rows.coalesce(1).write().format(format).option("header", true).save(path);
    return path;
  }

  /**
   * Asserts that the selectors and the readers all make these records of the query's rows. Connect
   * has no readers of text files.
   */
  @SafeVarargs
  final <T> Dataset<Row> assertAllGive(RecordSchema<T> schema, String sql, T... expected) {
    String parquet = save(spark().sql(sql), "parquet");
    Dataset<Row> rows = spark().read().parquet(parquet);
    RecordReader<T> reader = schema.read(spark());
    assertThat(schema.asNested(rows).toDF().collectAsList())
        .as("toRow")
        .isEqualTo(Stream.of(expected).map(schema::toRow).toList());
    Sparks.everyWay(() -> assertGives(schema, "asNested", schema.asNested(rows), expected));
    assertGives(schema, "from", reader.keepRejects().from(rows).rows(), expected);
    assertGives(schema, "parquet", reader.parquet(parquet), expected);
    if (!Sparks.isConnect()) {
      assertGives(schema, "json", reader.json(save(rows, "json")), expected);
    }
    assertGives(schema, "parseJson", reader.parseJson(rows.toJSON(), "value"), expected);
    if (!Sparks.isConnect()
        && Arrays.stream(rows.schema().fields())
            .allMatch(field -> field.dataType() instanceof AtomicType)) {
      assertGives(schema, "csv", reader.csv(save(rows, "csv")), expected);
    }
    if (schema.encode().equals(schema.nested())) {
      Sparks.everyWay(
          () -> assertThat(rows.as(schema.encoder()).collectAsList()).containsExactly(expected));
      assertThat(rows.collectAsList()).map(schema::fromRow).as("fromRow").containsExactly(expected);
    }
    return rows;
  }

  /** The columns must hold the substitutes too, so that queries see what the records do. */
  private static <T> void assertGives(
      RecordSchema<T> schema, String way, Dataset<T> read, T[] expected) {
    assertThat(read.schema()).as(way).isEqualTo(schema.nested());
    assertThat(read.collectAsList()).as(way).containsExactly(expected);
    assertThat(read.toDF().collectAsList())
        .as(way)
        .isEqualTo(
            spark().createDataset(List.of(expected), schema.encoder()).toDF().collectAsList());
  }
}
