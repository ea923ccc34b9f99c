package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.scanOf;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.Edits;
import dev.structwright.edit.PathLens;
import dev.structwright.edit.Structs;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.tests.record.Shop;
import dev.structwright.tests.record.Shop.Order;
import dev.structwright.tests.record.Shop_OrderSchema;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@ClassicOnly("A Connect client cannot see Catalyst's plan. PlanSizeTest counts what it sends.")
class PlanShapeTest {
  /** Nullable structs, 5 deep and 20 wide: {@code s.s.s.s.s.f19}. */
  private static Dataset<Row> deep() {
    StructType type = new StructType();
    Row value = null;
    for (int level = 0; level < 5; level++) {
      StructType outer = new StructType();
      List<Object> values = new ArrayList<>();
      for (int i = 0; i < 20; i++) {
        outer = outer.add("f" + i, "int");
        values.add(i);
      }
      if (level > 0) {
        outer = outer.add("s", type);
        values.add(value);
      }
      type = outer;
      value = row(values.toArray());
    }
    return frame(new StructType().add("s", type), row(value), row((Object) null));
  }

  private static String path(int edit) {
    return "s.".repeat(1 + edit % 5) + "f" + (edit / 5 % 20);
  }

  @Test
  void makesAThousandEditsAsOneProjectionThatRebuildsEachStructOnce() {
    everyWay(
        () -> {
          Dataset<Row> rows = deep();
          Edits edits = Edits.of(rows);
          for (int i = 0; i < 1000; i++) {
            edits = edits.modify(path(i), n -> n.plus(1));
          }
          Dataset<Row> result = edits.apply();
          assertThat(Plans.isOneProjection(result, rows)).isTrue();
          assertThat(Plans.count(result, "StructRebuild")).isEqualTo(5);
          assertThat(Plans.size(result)).isLessThan(3 * 1000 + 50);
          List<Row> all = result.collectAsList();
          assertThat(all.get(0).getStruct(0).getStruct(20).getInt(7)).isEqualTo(17);
          assertThat(all.get(1).isNullAt(0)).isTrue();
        });
  }

  @Test
  void makesAThousandEditsOfOneColumnOrOneElement() {
    Dataset<Row> rows =
        frame("n bigint, xs array<bigint>, s struct<>", row(1L, List.of(1L, 2L), row()));
    Edits edits = Edits.of(rows);
    for (int i = 0; i < 334; i++) {
      edits =
          edits
              .modify("n", n -> n.plus(n).minus(n).plus(1))
              .modify("xs[" + i % 2 + "]", x -> x.plus(1))
              .withField("s.f" + i, lit(i));
    }
    Dataset<Row> result = edits.apply();
    assertThat(Plans.isOneProjection(result, rows)).isTrue();
    Row first = result.first();
    assertThat(List.of(first.get(0), first.getList(1), first.getStruct(2).get(333)))
        .containsExactly(335L, List.of(168L, 169L), 333);
  }

  @Test
  void keepsAChainOfStructsCallsSmall() {
    Column s = col("s");
    for (int i = 0; i < 200; i++) {
      s = Structs.withField(s, "n" + i, lit(i));
      Column inner = s.getField("s");
      s =
          Structs.withField(
              s,
              "s",
              Structs.withField(
                  inner, "s", Structs.withField(inner.getField("s"), "n" + i, lit(i))));
    }
    Dataset<Row> result = deep().select(s.as("s"));
    assertThat(Plans.count(result, "StructRebuild")).isEqualTo(3);
    assertThat(Plans.size(result)).isLessThan(400 + 50);
    assertThat(texts(result.selectExpr("s.n199 as a", "s.s.s.n0 as b", "s.s.s.n199 as c")))
        .containsExactly("{'a':199,'b':0,'c':199}", "{'a':null,'b':null,'c':null}");
  }

  @Test
  void mergesFiftyLensCallsInARow() {
    Dataset<Order> orders = Shop.orders();
    for (int i = 0; i < 25; i++) {
      orders = Shop_OrderSchema.lens().customer().age().modify(orders, age -> age.plus(1));
      orders = Shop_OrderSchema.lens().items().each().qty().modify(orders, qty -> qty.plus(1));
    }
    assertThat(Plans.count(orders, "StructRebuild")).isEqualTo(2);
    assertThat(Plans.count(orders, "ContentEdit")).isEqualTo(1);
    assertThat(Plans.size(orders)).isLessThan(3 * 50 + 50);
    Order first = orders.first();
    assertThat(List.of(first.customer().age(), first.items().get(0).qty())).containsExactly(65, 27);
  }

  @Test
  void runsEditsInsideArraysInWholeStageCode() {
    Dataset<Row> rows =
        spark().range(2).selectExpr("array(named_struct('v', id)) as xs").localCheckpoint();
    assertThat(
            Edits.of(rows)
                .modify("xs.v", v -> v.plus(1))
                .apply()
                .queryExecution()
                .executedPlan()
                .toString())
        .startsWith("*(1) Project [edit_contents");
  }

  @Test
  void letsParquetPruneAndFilter(@TempDir Path folder) {
    Dataset<Row> file = throughParquet(Shop.orders(), folder);
    List<Dataset<?>> edited =
        List.of(
            Edits.of(file).modify("customer.age", age -> age.plus(1)).apply(),
            Edits.of(file).rename("customer.age", "years").withField("customer.n", lit(1)).apply(),
            file.withColumn("customer", Structs.withField(col("customer"), "age", lit(1))),
            file.withColumn("customer", Structs.addStructField("customer", "age", lit(1))),
            file.select(PathLens.of("customer.age", file.schema()).set(lit(1))),
            Shop_OrderSchema.lens().customer().age().set(file.as(Shop_OrderSchema.encoder()), 1),
            Shop_OrderSchema.lens()
                .customer()
                .age()
                .modify(Shop_OrderSchema.asNested(file), age -> age.plus(1)));
    for (Dataset<?> rows : edited) {
      Dataset<Row> names = rows.where("status = 'NEW'").select("customer.name");
      assertThat(scanOf(names).requiredSchema().catalogString())
          .isEqualTo("struct<status:string,customer:struct<name:string>>");
      assertThat(scanOf(names).metadata().apply("PushedFilters")).contains("EqualTo(status,NEW)");
      assertThat(texts(names)).containsExactly("{'name':'Ann'}");
    }
  }

  @Test
  void prunesDeepInsideAnEditedStruct(@TempDir Path folder) {
    Dataset<Row> edited =
        Edits.of(throughParquet(deep(), folder))
            .modify("s.s.s.f1", n -> n.plus(1))
            .drop("s.s.f0")
            .apply();
    Dataset<Row> picked = edited.select("s.s.s.f1", "s.f2");
    assertThat(scanOf(picked).requiredSchema().catalogString())
        .isEqualTo("struct<s:struct<f2:int,s:struct<s:struct<f1:int>>>>");
    assertThat(picked.collectAsList()).containsExactly(row(2, 2), row(null, null));
  }
}
