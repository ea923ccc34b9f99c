package dev.structwright.tests.change;

import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.structwright.record.RecordSchema;
import dev.structwright.testing.Refusals;
import dev.structwright.testing.Sparks;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What one version of a record has really written, for Spark to say whether another reads it. */
record OldRows(Dataset<Row> flat) {
  /** The rows are collected in between, so that the optimizer cannot join writing and reading. */
  static OldRows writtenBy(RecordSchema<Object> schema, int count) {
    Dataset<Object> records =
        spark().createDataset(ExtremeValues.of(schema, count), schema.encoder());
    return new OldRows(
        spark().createDataFrame(schema.asFlat(records).collectAsList(), schema.encode()));
  }

  /** Any failure other than one of our refusals fails the test. */
  boolean readAs(RecordSchema<Object> schema) {
    Throwable thrown =
        catchThrowable(() -> schema.read(spark()).allowMissingColumns().from(flat).collect());
    if (Refusals.refusalIn(thrown).isPresent()) {
      return false;
    }
    if (thrown != null) {
      throw new AssertionError("Reading as " + schema + " failed without a refusal.", thrown);
    }
    return true;
  }

  /**
   * Runs {@code test} without generated code, and where possible without jobs, which is many times
   * quicker.
   */
  static void quickly(Runnable test) {
    Sparks.withConf("spark.sql.optimizer.excludedRules", "", () -> Sparks.interpreted(test));
  }
}
