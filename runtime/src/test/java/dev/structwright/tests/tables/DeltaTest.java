package dev.structwright.tests.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DeltaTest extends TableFormatContract {
  DeltaTest() {
    super("delta", "lake", "versionAsOf");
  }

  @Override
  void allowRenames(String table) {
    spark.sql("alter table " + table + " set tblproperties ('delta.columnMapping.mode' = 'name')");
  }

  @Override
  long presentVersion(String table) {
    return spark.sql("describe history " + table + " limit 1").first().<Long>getAs("version");
  }

  @Test
  void refusesASchemaThatForTableHasNotLoosened() {
    assertThatThrownBy(
            () -> spark.catalog().createTable("lake.strict", "delta", ORDERS.encode(), Map.of()))
        .hasMessageContaining("DELTA_NESTED_NOT_NULL_CONSTRAINT");
  }

  @Test
  void keepsTypesNullabilityAndMetadata() throws Exception {
    String table = create("scalars", SCALARS);
    append(table, SCALARS, List.of(EXTREMES));
    assertThat(spark.table(table).schema()).isEqualTo(SCALARS.encode());
    assertThat(SCALARS.read(spark).table(table).collectAsList()).containsExactly(EXTREMES);
  }
}
