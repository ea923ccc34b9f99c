package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.edit.Edits;
import dev.structwright.edit.Structs;
import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.testing.ClassicOnly;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;

class StructsTest {
  private static Dataset<Row> rows() {
    return frame(
        "s struct<a: int not null comment 'a', t: struct<u: int> not null comment 't'> comment 's', n int",
        row(row(1, row(2)), 3),
        row(null, 4));
  }

  @ClassicOnly("A Connect client cannot see Catalyst's plan.")
  @Test
  void collapsesAChainIntoOneExpression() {
    Dataset<Row> result =
        rows()
            .select(
                Structs.dropFields(
                        Structs.withFieldRenamed(
                            Structs.withField(col("s"), "d", col("n")), "a", "z"),
                        "t")
                    .as("s"));
    assertThat(result.queryExecution().analyzed().toString()).containsOnlyOnce("edit_struct");
    assertThat(result.queryExecution().executedPlan().toString()).containsOnlyOnce("edit_struct");
    assertThat(texts(result)).containsExactly("{'s':{'z':1,'d':3}}", "{'s':null}");
  }

  @ClassicOnly(
      "On Connect this is Spark's withField, which drops the metadata of what it replaces.")
  @Test
  void keepsTheMetadataOfTheFieldAndOfItsParents() {
    Dataset<Row> rows = rows();
    for (Column s : List.of(col("s"), rows.col("s"))) {
      assertThat(
              rows.withColumn(
                      "s", Structs.withField(Structs.withField(s, "a", lit(7)), "a", lit(8)))
                  .schema())
          .isEqualTo(rows.schema());
    }
    assertThat(rows.withColumn("s", Structs.addStructField("s.t", "u", col("n"))).schema())
        .isEqualTo(rows.schema());
  }

  @Test
  void addsAFieldAtAPathAndReturnsTheTopLevelStruct() {
    everyWay(
        () ->
            assertThat(texts(rows().select(Structs.addStructField("s.t", "v.w", col("n").plus(1)))))
                .containsExactly("{'s':{'a':1,'t':{'u':2,'v.w':4}}}", "{'s':null}"));
  }

  @ClassicOnly("Connect refuses withFieldRenamed, and Spark's dropFields an empty struct.")
  @Test
  void ignoresAnAbsentFieldAndMayLeaveAnEmptyStruct() {
    everyWay(
        () ->
            assertThat(
                    texts(
                        rows()
                            .select(
                                Structs.dropFields(
                                        Structs.withFieldRenamed(col("s"), "absent", "a"),
                                        "absent",
                                        "A",
                                        "t")
                                    .as("s"))))
                .containsExactly("{'s':{}}", "{'s':null}"));
  }

  @Test
  void readsNullFromAFieldAddedUnderANullStruct() {
    everyWay(
        () ->
            assertThat(
                    texts(
                        rows()
                            .select(
                                Structs.withField(col("s"), "d", lit(4)).getField("d").as("d"))))
                .containsExactly("{'d':4}", "{'d':null}"));
  }

  @ClassicOnly("Connect refuses withFieldRenamed.")
  @Test
  void mixesWithSparksOwnWithField() {
    everyWay(
        () ->
            assertThat(
                    texts(
                        rows()
                            .select(
                                Structs.withFieldRenamed(
                                        col("s")
                                            .dropFields(Seqs.of(List.of("t")))
                                            .withField("b", lit(2)),
                                        "b",
                                        "c")
                                    .withField("d", lit(4))
                                    .as("s"))))
                .containsExactly("{'s':{'a':1,'c':2,'d':4}}", "{'s':null}"));
  }

  @ClassicOnly("Connect refuses withFieldRenamed.")
  @Test
  void letsAValueReadTheStructAsEditedSoFar() {
    Column once = Structs.withField(Structs.withField(col("s"), "b", col("n")), "a", lit(5));
    Column twice =
        Structs.withField(
            once,
            "a",
            once.getField("a").plus(once.getField("b")).plus(once.getField("t").getField("u")));
    Column renamed = Structs.withFieldRenamed(twice, "a", "z");
    assertThat(texts(rows().select(Structs.withField(renamed, "t", renamed.getField("z")).as("s"))))
        .containsExactly("{'s':{'z':10,'t':10,'b':3}}", "{'s':null}");
  }

  @ClassicOnly(
      "On Connect this is Spark's withField, which takes the letter case that it is given.")
  @Test
  void followsTheCaseSensitivityOfTheSessionThatRunsIt() {
    Column edit = Structs.withField(Structs.dropFields(col("s"), "t"), "A", lit(0)).as("s");
    assertThat(texts(rows().select(edit))).startsWith("{'s':{'a':0}}");
    withConf(
        "spark.sql.caseSensitive",
        true,
        () -> assertThat(texts(rows().select(edit))).startsWith("{'s':{'a':1,'A':0}}"));
  }

  @ClassicOnly("On Connect the server's analyzer refuses these, in Spark's words.")
  @Test
  void refusesBadInputBeforeAnyJob() {
    assertRefused("n", () -> rows().select(Structs.withField(col("n"), "a", lit(1))))
        .hasMessageContaining("not a struct");
    assertRefused("a", () -> rows().select(Structs.withFieldRenamed(col("s"), "a", "t")))
        .hasMessageContaining("a, t");
    assertRefused("s.v", () -> rows().select(Structs.addStructField("s.v", "a", lit(1))))
        .hasMessageContaining("a, t");
    assertRefused("n.a", () -> rows().select(Structs.addStructField("n", "a", lit(1))));
    assertRefused("", () -> Structs.withField(col("s"), null, lit(1))).hasMessageContaining("null");
    assertRefused("", () -> Structs.dropFields(col("s"), "a", null));
    assertRefused(
        "s.t.x",
        () ->
            Edits.of(rows()).modify("s", s -> Structs.addStructField("s.t", "x", s.getField("a"))));
  }

  @ClassicOnly("The SQL functions are an extension of the server.")
  @Test
  void worksInSql() {
    rows().createOrReplaceTempView("structs");
    everyWay(
        () ->
            assertThat(
                    texts(
                        spark()
                            .sql(
                                "select drop_fields(rename_fields(add_fields(s, 'd', n, 'e', 'x'), 'a', 'z', 'e', 'f'), 't', 'absent') as s,"
                                    + " transform(array(s.t), t -> add_fields(t, 'v', t.u + 1)) as ts from structs")))
                .containsExactly(
                    "{'s':{'z':1,'d':3,'f':'x'},'ts':[{'u':2,'v':3}]}", "{'s':null,'ts':[null]}"));
    assertRefused("", () -> spark().sql("select add_fields(s, 'd') from structs"))
        .hasMessageContaining("add_fields(struct, 'name', value, ...)");
    assertRefused("", () -> spark().sql("select drop_fields(s, string(n)) from structs"))
        .hasMessageContaining("constant text");
    assertRefused("", () -> spark().sql("select rename_fields(s, 'a', null) from structs"));
  }
}
