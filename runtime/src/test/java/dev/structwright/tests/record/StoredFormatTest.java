package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

/**
 * The file was written by the encoder of 0.1.0. It is never written again: every release must read
 * it.
 */
class StoredFormatTest {
  private static Dataset<Row> stored() {
    return spark()
        .read()
        .parquet(
            Objects.requireNonNull(
                    StoredFormatTest.class.getResource("/stored/every-type-0.1.0.parquet"))
                .toString());
  }

  @Test
  void readsWhatWasStored() {
    assertThat(EverythingSchema.asNested(stored()).collectAsList())
        .usingRecursiveComparison()
        .isEqualTo(List.of(Everything.full(), Everything.empty()));
  }

  @Test
  void writesTheSameColumnsAndValuesToday() {
    Dataset<Everything> today =
        dataset(EverythingSchema.encoder(), Everything.full(), Everything.empty());
    assertThat(today.schema().catalogString()).isEqualTo(stored().schema().catalogString());
    // On Connect, the text of a struct that is a key depends on the class of the row that holds it.
    assertThat(today.toJSON().collectAsList())
        .isEqualTo(stored().repartition(1).toJSON().collectAsList());
  }
}
