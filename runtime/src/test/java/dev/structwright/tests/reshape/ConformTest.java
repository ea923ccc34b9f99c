package dev.structwright.tests.reshape;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.SchemaException;
import dev.structwright.reshape.Reshape;
import dev.structwright.testing.Sparks;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConformTest {
  @TempDir Path folder;

  private Dataset<Row> stored(String sql) {
    spark().sql(sql).coalesce(1).write().parquet(folder.resolve("rows").toString());
    return spark().read().parquet(folder.resolve("rows").toString());
  }

  @Test
  void givesExactlyTheTargetAtEveryDepth() {
    StructType item =
        StructType.fromDDL("qty bigint not null comment 'how many', note string, sku string");
    StructType target =
        StructType.fromDDL("added array<int> comment 'new', id bigint not null")
            .add("one", item)
            .add("items", new ArrayType(item, false), false)
            .add("byKey", new MapType(DataTypes.LongType, item, true));
    String old = "named_struct('SKU', 'a', 'extra', 0, 'qty', 2)";
    Dataset<Row> rows =
        stored(
            "select map(1, "
                + old
                + ") byKey, array("
                + old
                + ") items, if(id = 0, "
                + old
                + ", null) one, int(id) ID, 0 extra from range(2)");
    Sparks.everyWay(
        () -> {
          Dataset<Row> same = Reshape.conform(rows, target);
          assertThat(same.schema()).isEqualTo(target);
          assertThat(
                  same.union(same)
                      .where("id = 0")
                      .selectExpr("string(struct(*))")
                      .as(Encoders.STRING())
                      .collectAsList())
              .containsOnly("{null, 0, {2, null, a}, [{2, null, a}], {1 -> {2, null, a}}}");
          assertThat(same.where("one is null").count()).isEqualTo(1);
        });
  }

  @Test
  void listsAllThatDoesNotFit() {
    assertThat(
            refusalOf(
                () ->
                    Reshape.conform(
                        stored("select 1L id, named_struct('a', 'x') s"),
                        StructType.fromDDL(
                            "id int, s struct<a: int, b: int not null>, c int not null"))))
        .isInstanceOf(SchemaException.class)
        .hasMessageContainingAll(
            "id is bigint", "s.a is string", "s.b is missing", "c is missing", "change the target")
        .hasMessageNotContaining("allow");
  }

  @Test
  void checksNullability() {
    Dataset<Row> same =
        Reshape.conform(
            stored("values (1), (null) as t(id)"), StructType.fromDDL("id int not null"));
    assertRefused("id", same::collect);
    if (!Sparks.isConnect()) {
      // On Connect, a filter that comes after the call sees the check.
      assertThat(same.where("id = 1").count()).isEqualTo(1);
    }
  }
}
