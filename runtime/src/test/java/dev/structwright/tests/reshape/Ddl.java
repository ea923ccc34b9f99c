package dev.structwright.tests.reshape;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;

/** Compares schemas with expected ones that are written as DDL. */
final class Ddl {
  private Ddl() {}

  /** Names, types, nullability and comments all count. */
  static void assertSchema(Dataset<?> rows, String ddl) {
    assertThat(rows.schema().json()).isEqualTo(StructType.fromDDL(ddl).json());
  }
}
