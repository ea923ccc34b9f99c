package dev.structwright.tests.rule;

import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.interpreted;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withoutTheRule;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a check guards: a value that is returned, written or computed from, and no removed row. */
class BadRowsTest {
  record Line(String sku, int quantity) {}

  record Owner(String name, int age) {}

  @SparkSchema
  record Draft(long id, @Required Owner owner, List<Line> lines) {}

  @TempDir static Path folder;
  private static Dataset<Row> stored;

  @BeforeAll
  static void store() {
    stored =
        throughParquet(
            json(
                "id long, owner struct<name: string, age: int>, lines array<struct<sku: string, quantity: int>>, state string",
                "{'id':1,'owner':{'name':'a','age':1},'lines':[{'sku':'x','quantity':1},null],'state':'ok'}",
                "{'owner':{'name':'b'},'lines':[{'sku':'y'}]}",
                "{'id':3}"),
            folder);
    spark().udf().register("is_small", (UDF1<Long, Boolean>) id -> id < 2, DataTypes.BooleanType);
  }

  private static Dataset<Row> drafts(Dataset<Row> rows) {
    return BadRowsTest_DraftSchema.selectNested(rows);
  }

  @Test
  void neverRefusesARowThatAnEarlierStepRemoved() {
    Dataset<Row> good = json("state string", "{'state':'ok'}");
    for (Dataset<Row> left :
        List.of(
            stored.where("state is not null"),
            stored.join(good, "state"),
            stored.join(good, stored.col("state").equalTo(good.col("state")), "left_semi"))) {
      for (String filter :
          List.of(
              "id > 0",
              "owner.age = 1",
              "is_small(id)",
              "is_small(id) and id in (select id from range(9))",
              "exists(lines, line -> line.quantity = 1) and id = 1")) {
        assertThat(drafts(left).where(filter).collectAsList()).as(filter).hasSize(1);
      }
      withoutTheRule(() -> assertThat(drafts(left).where("id > 0").collectAsList()).hasSize(1));
    }
  }

  @Test
  void neverRefusesARemovedRowWhenACheckMovesLater() {
    Dataset<Row> joined = stored.join(json("state string", "{'state':'ok'}"), "state");
    drafts(joined).createOrReplaceTempView("drafts");
    var age = BadRowsTest_DraftSchema.lens().owner().age();
    Dataset<Draft> written =
        age.set(joined.as(BadRowsTest_DraftSchema.encoder()), col("id").cast("int"));
    for (Dataset<?> query :
        List.of(
            written.where("is_small(cast(owner.age as long))"),
            drafts(drafts(joined).withColumn("id", expr("nullif(id, 7)"))).where("is_small(id)"),
            spark()
                .sql(
                    "with c as (select * from drafts) select a.id from c a, c b where is_small(a.id) and is_small(b.id)"))) {
      assertThat(query.count()).isEqualTo(1);
    }
  }

  @Test
  void leavesAGroupedNullTestAboveAnExplode() {
    assertThat(
            texts(
                stored
                    .selectExpr("owner", "explode(lines) as line")
                    .groupBy("owner")
                    .agg(expr("owner is null as none"), expr("count(line) as n"))
                    .select("none", "n")))
        .containsExactly("{'none':false,'n':1}", "{'none':false,'n':1}");
  }

  @Test
  void letsAFilterSeeTheStoredValue() {
    for (Dataset<Row> input : List.of(stored, stored.where("id is null or id < 9"))) {
      for (String filter :
          List.of(
              "id is null",
              "id is not null",
              "owner is null",
              "owner.age is null",
              "coalesce(id, 0) = 0",
              "not (id <=> 1)",
              "id + 1 is null",
              "id = id",
              "not (owner.age > 1)")) {
        assertThat(drafts(input).where(filter).count())
            .as(filter)
            .isEqualTo(input.where(filter).count());
      }
    }
    assertThat(texts(drafts(stored).join(spark().range(9), "id").select("id")))
        .containsExactlyInAnyOrder("{'id':1}", "{'id':3}");
  }

  @Test
  void refusesWhatIsReturnedWrittenOrComputedFrom() {
    Runnable refusals =
        () -> {
          assertRefused("id", () -> drafts(stored).select("id").collectAsList());
          assertRefused("id", () -> drafts(stored).selectExpr("sum(id)").collectAsList());
          assertRefused("id", () -> drafts(stored).where("is_small(id)").count());
          assertRefused("id", () -> drafts(stored).selectExpr("id is null").collectAsList());
          assertRefused("id", () -> drafts(stored).selectExpr("count(id)").collectAsList());
          assertRefused(
              "id",
              () ->
                  drafts(stored)
                      .selectExpr("greatest(id, 0) as k")
                      .join(spark().range(5).toDF("k"), "k")
                      .collectAsList());
          assertRefused("id", () -> throughParquet(drafts(stored).select("id"), folder));
          assertRefused(
              "id",
              () ->
                  drafts(stored).join(spark().range(9), "id", "left").select("id").collectAsList());
          assertRefused(
              "owner", () -> drafts(stored.where("id = 3")).select("owner.name").collectAsList());
          assertRefused(
              "owner.age",
              () -> drafts(stored.where("id is null")).select("owner.age").collectAsList());
          assertRefused(
              "lines.quantity", () -> drafts(stored).select("lines.quantity").collectAsList());
          assertRefused(
              "lines.quantity",
              () -> drafts(stored).where("exists(lines, line -> line.quantity = 0)").count());
        };
    refusals.run();
    interpreted(refusals);
    withoutTheRule(refusals);
  }

  @Test
  void doesNotRefuseAFieldThatIsNotRead() {
    everyWay(
        () -> {
          assertThat(texts(drafts(stored).select("lines.sku")))
              .containsExactly("{'sku':['x',null]}", "{'sku':['y']}", "{'sku':null}");
          assertThat(texts(drafts(stored).where("id = 1").select("lines.quantity")))
              .containsExactly("{'quantity':[1,null]}");
          assertThat(texts(drafts(stored).where("owner is not null").select("owner.name")))
              .containsExactly("{'name':'a'}", "{'name':'b'}");
        });
  }
}
