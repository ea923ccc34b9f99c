package dev.structwright.tests.connect;

import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.tests.connect.Outcome.assertSameOnBoth;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.edit.Edits;
import dev.structwright.reshape.Reshape;
import dev.structwright.testing.ConnectOnly;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the back ends where Spark's joins, casts and optimizer could set them apart. */
@ConnectOnly
class InCompanyTest {
  record Address(String city) {}

  @SparkSchema
  record Person(long id, Address address) {}

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void columnsThatShareANameAreStillKnownByTheirSide(boolean byAlias) {
    Outcome outcome =
        assertSameOnBoth(
            "edits",
            () -> {
              Dataset<Row> left =
                  json(
                          "id int, s struct<a: int> comment 'c', `x.y` int, n int",
                          "{'id':1,'s':{},'n':5}")
                      .as("l");
              Dataset<Row> right = json("id int, xs array<int>", "{'id':2,'xs':[3]}").as("r");
              return Edits.of(left.join(right, col("l.id").lt(col("r.id"))))
                  .withField("s.b", lit(2))
                  .drop("`x.y`")
                  .modify("n", n -> n.plus(n))
                  .modify("xs[]", x -> x.plus(col("n")))
                  .withField("last", col("n"))
                  .apply()
                  .drop(byAlias ? col("l.id") : left.col("id"));
            });

    assertThat(outcome.rows())
        .containsExactly("{'s':{'a':null,'b':2},'n':10,'id':2,'xs':[8],'last':5}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"struct<b: int>", "struct<t: struct<b: int> not null>"})
  void aNullStructIsRefusedEvenIfNothingOfItIsRead(String wanted) {
    Outcome outcome =
        assertSameOnBoth(
            wanted,
            () ->
                Reshape.conform(
                    json("s struct<t: struct<a: int> not null>", "{}"),
                    StructType.fromDDL("s " + wanted + " not null")));

    assertThat(outcome.refusal()).startsWith("s: found null");
  }

  @Test
  void aLensDoesNotRefuseARowThatAJoinHasRemoved(@TempDir Path folder) {
    throughParquet(
            json(
                "id bigint, address struct<city: string>",
                "{'id':1,'address':{'city':'x'}}",
                "{'id':2}"),
            folder)
        .count();

    Outcome outcome =
        assertSameOnBoth(
            "select",
            () -> {
              Dataset<Row> kept =
                  spark()
                      .read()
                      .option("recursiveFileLookup", true)
                      .parquet(folder.toString())
                      .join(
                          json("keep bigint", "{'keep':1}"),
                          col("id").equalTo(col("keep")),
                          "left_semi");
              return InCompanyTest_PersonSchema.lens()
                  .address()
                  .select(kept.as(InCompanyTest_PersonSchema.encoder()))
                  .where("city = 'x'");
            });

    assertThat(outcome.rows()).containsExactly("{'city':'x'}");
  }

  @Test
  void aNonNullVariantSurvivesEveryCastThatOnlyRenames() {
    String variant = "to_variant_object(array(1))";
    Outcome shared =
        assertSameOnBoth(
            "shared names",
            () ->
                Edits.of(spark().sql("select 1 x, 2 x, " + variant + " v"))
                    .rename("v", "w")
                    .modify("w", functions::to_json)
                    .apply());
    Outcome items =
        assertSameOnBoth(
            "items",
            () ->
                Reshape.conform(
                        spark().sql("select array(named_struct('V', " + variant + ")) xs"),
                        StructType.fromDDL("xs array<struct<v: variant not null>>"))
                    .selectExpr("to_json(xs) xs"));

    assertThat(shared.rows()).containsExactly("{'x':1,'x':2,'w':'[1]'}");
    assertThat(items.rows()).singleElement().asString().contains(":[1]}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"soon", "2024-02-29", "2024-02-29 01:02:03"})
  void aTimestampKeyMustBeSpeltAsSparkPrintsIt(String key) {
    Outcome outcome =
        assertSameOnBoth(
            key,
            () ->
                Edits.of(spark().sql("select map(timestamp'2024-02-29 01:02:03', 'a') m"))
                    .modify("m.`" + key + "`", functions::upper)
                    .apply());

    assertThat(outcome.refusal() + outcome.rows())
        .contains(key.contains(":") ? "'A'" : "is no timestamp");
  }

  @Test
  void textIsNotConformedToALengthThatNothingChecks() {
    Outcome outcome =
        assertSameOnBoth(
            "varchar",
            () ->
                Reshape.conform(
                    spark().sql("select 'abcdef' s"), StructType.fromDDL("s varchar(3)")));

    assertThat(outcome.refusal()).contains("varchar(3)");
  }

  @Test
  void aFieldThatAnEditLeavesUnnamedIsNamedAfterItsColumn() {
    Outcome outcome =
        assertSameOnBoth(
            "struct",
            () ->
                Edits.of(json("x int, s struct<a: int>", "{'x':1,'s':{'a':2}}"))
                    .compute("s.t", at -> functions.struct(at.field("x")))
                    .modify("s.a", functions::struct)
                    .modify("x", functions::struct)
                    .apply());

    assertThat(outcome.rows()).containsExactly("{'x':{'x':1},'s':{'a':{'col1':2},'t':{'x':1}}}");
  }
}
