package dev.structwright.tests.connect;

import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.json;
import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.annotations.SparkSchema;
import dev.structwright.edit.Edits;
import dev.structwright.edit.PathLens;
import dev.structwright.edit.Structs;
import dev.structwright.reshape.Reshape;
import dev.structwright.testing.ConnectOnly;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.PythonUserDefinedType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds docs/connect.md to what it says differs from classic Spark. */
@ConnectOnly
class DifferencesTest {
  @SparkSchema
  record Visit(long id) {}

  private static Dataset<Row> checked(Dataset<Row> rows) {
    return DifferencesTest_VisitSchema.selectNested(rows);
  }

  private static String plan(Dataset<?> rows) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    scala.Console.withOut(
        text,
        () -> {
          rows.explain();
          return rows;
        });
    return text.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aFilterIsPushedDownAndSeesTheStoredValueOnlyBeforeTheCheck(@TempDir Path folder) {
    Dataset<Row> stored = throughParquet(json("id bigint", "{'id':1}", "{}"), folder);
    Dataset<Row> before = checked(stored.where("id > 0"));
    Dataset<Row> after = checked(stored).where("id > 0");

    assertThat(plan(before)).contains("GreaterThan(id,0)");
    assertThat(texts(before)).containsExactly("{'id':1}");
    assertThat(plan(after)).contains("PushedFilters: []");
    assertRefused("id", after::collectAsList);
    assertThat(checked(stored).where("id is null").count()).isZero();
  }

  @Test
  void structsDropsTheMetadataOfTheColumnAndOfWhatItReplaces() {
    Dataset<Row> rows = frame("s struct<a: int comment 'a', b: int comment 'b'> comment 's'");

    StructField put =
        rows.select(Structs.withField(col("s"), "A", lit(1)).as("s")).schema().fields()[0];
    StructField dropped =
        rows.select(Structs.dropFields(col("s"), "a").as("s")).schema().fields()[0];
    StructField added = rows.select(Structs.addStructField("s", "A", lit(1))).schema().fields()[0];

    assertThat(put.dataType())
        .isEqualTo(StructType.fromDDL("A int not null, b int comment 'b'"))
        .isEqualTo(added.dataType());
    assertThat(dropped.dataType()).isEqualTo(StructType.fromDDL("b int comment 'b'"));
    assertThat(new Metadata[] {put.metadata(), dropped.metadata(), added.metadata()})
        .containsOnly(Metadata.empty());
  }

  @Test
  void structsGivesSparksErrors() {
    Dataset<Row> rows = frame("s struct<a: int>, xs array<struct<a: int>>");

    for (Column wrong :
        new Column[] {
          Structs.dropFields(col("s"), "a"),
          Structs.withField(col("xs"), "b", lit(1)),
          Structs.addStructField("xs", "b", lit(1))
        }) {
      assertThatThrownBy(() -> rows.select(wrong).schema()).isInstanceOf(AnalysisException.class);
    }
  }

  @Test
  void aNonNullUserDefinedTypeInARebuiltNullableStructIsRefused() {
    StructType struct =
        StructType.fromDDL("a int")
            .add("u", new PythonUserDefinedType(DataTypes.LongType, "keys.Key", ""), false);
    PathLens a = PathLens.of("s.a", new StructType().add("s", struct));

    assertRefused("u", () -> spark().range(1).select(a.set(lit(1))))
        .hasMessageContaining("cannot stay non-null");
  }

  private static Dataset<Row> deep(int levels) {
    return spark()
        .sql("select " + "named_struct('a', ".repeat(levels) + "1" + ")".repeat(levels) + " a");
  }

  @Test
  void theClientReceivesSchemasOfAboutThirtyLevels() {
    assertThat(texts(Edits.of(deep(28)).modify("a" + ".a".repeat(28), a -> a.plus(1)).apply()))
        .singleElement()
        .asString()
        .contains("{'a':2}");
    assertRefused("", () -> Edits.of(deep(35)).withField("b", lit(1)).apply())
        .hasMessageContaining("nested more deeply");
  }

  @Test
  void aFileKeepsTheMetadataThatAColumnHasLostAltogether(@TempDir Path folder) {
    Dataset<Row> plain =
        Reshape.conform(
            json("id bigint comment 'old'", "{'id':1}"), StructType.fromDDL("id bigint"));

    assertThat(plain.schema().apply("id").metadata()).isEqualTo(Metadata.empty());
    assertThat(throughParquet(plain, folder).schema().apply("id").getComment().get())
        .isEqualTo("old");
  }

  @Test
  void columnsThatShareANameLoseTheirAliasIfAnotherIsRenamed() {
    Dataset<Row> joined = frame("a int, id int").as("l").crossJoin(frame("id int").as("r"));

    assertThatThrownBy(() -> Edits.of(joined).rename("a", "b").apply().select("l.id").schema())
        .isInstanceOf(AnalysisException.class);
  }
}
