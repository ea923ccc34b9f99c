package dev.structwright.tests.tables;

import static dev.structwright.testing.Refusals.refusalOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class IcebergTest extends TableFormatContract {
  IcebergTest() {
    super("iceberg", "ice.lake", "snapshot-id");
  }

  /** Iceberg always knows a column by its number. */
  @Override
  void allowRenames(String table) {}

  @Override
  long presentVersion(String table) {
    return spark.table(table + ".refs").first().<Long>getAs("snapshot_id");
  }

  @Test
  void storesBytesAndShortsAsIntsAndDropsMetadata() throws Exception {
    String table = create("scalars", SCALARS);
    append(table, SCALARS, List.of(EXTREMES));
    assertThat(spark.table(table).schema().apply("key").metadata().contains("pii")).isFalse();
    assertThat(refusalOf(() -> SCALARS.read(spark).table(table)))
        .hasMessageContainingAll("tiny is int", "small is int", "allowNarrowing()");
    assertThat(SCALARS.read(spark).allowNarrowing().table(table).collectAsList())
        .containsExactly(EXTREMES);
  }
}
