package dev.structwright.tests.schema;

import static dev.structwright.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.schema.Schemas;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class ForTableTest {
  @Test
  void keepsNotNullOnlyWhereItHoldsForTheWholeWay() {
    StructType strict = StructType.fromDDL("a int not null comment 'kept'");
    StructType loose = StructType.fromDDL("a int comment 'kept'");
    assertThat(
            Schemas.forTable(
                strict
                    .add("sure", strict, false)
                    .add("maybe", new StructType().add("in", strict, false))
                    .add("list", new ArrayType(strict, false), false)
                    .add("map", new MapType(strict, strict, false))))
        .isEqualTo(
            strict
                .add("sure", strict, false)
                .add("maybe", new StructType().add("in", loose))
                .add("list", new ArrayType(loose, true), false)
                .add("map", new MapType(loose, loose, true)));
  }

  @Test
  void listsWhatNoTableStores() {
    assertRefused(
            "spans[]",
            () ->
                Schemas.forTable(
                    StructType.fromDDL(
                        "spans array<interval day to second>, nothing void, empty struct<>")))
        .hasMessageContainingAll(
            "is an interval", "@Convert", "nothing can hold no value", "empty can hold no value");
  }
}
