package dev.structwright.tests.edit;

import static dev.structwright.testing.Frames.texts;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.isSpark4;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.upper;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.edit.Edits;
import dev.structwright.edit.Structs;
import dev.structwright.reshape.Reshape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.util.CharVarcharUtils;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.streaming.StreamingQuery;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Spark notes about a value stays while it is true, and goes when it is not. */
class ValueNotesTest {
  private static final String WATERMARK = "spark.watermarkDelayMs";
  private static final String DEFAULT = "CURRENT_DEFAULT";

  record Event(Instant at, String kind) {}

  @SparkSchema
  record Click(@Flatten(separator = "_") Event event) {}

  @SparkSchema
  record Words(
      String text,
      Event event,
      List<String> tags,
      Map<String, String> labels,
      @Flatten(separator = "_", times = 1) List<String> slot) {}

  @TempDir Path folder;

  @AfterEach
  void dropTable() {
    spark().sql("drop table if exists noted");
  }

  private Dataset<Row> table(String columns) {
    spark()
        .sql(
            "create table noted ("
                + columns
                + ") using parquet location '"
                + folder.resolve("t")
                + "'");
    return spark().table("noted");
  }

  private static boolean has(Dataset<?> rows, String column, String key) {
    return rows.select(column).schema().fields()[0].metadata().contains(key);
  }

  private static String declared(Dataset<?> rows) {
    return CharVarcharUtils.getRawSchema(rows.schema()).catalogString();
  }

  @Test
  void keepsAWatermarkWhileTheValueIsTheSame() throws Exception {
    Path input = Files.createDirectory(folder.resolve("input"));
    Files.writeString(
        input.resolve("a.json"),
        "{'event_at':'2024-01-01T00:00:10Z'}\n{'event_at':'2024-01-01T01:00:00Z'}");
    Dataset<Row> flat =
        spark()
            .readStream()
            .schema("event_at timestamp, event_kind string")
            .json(input.toString())
            .withWatermark("event_at", "1 second");
    Dataset<Click> nested = ValueNotesTest_ClickSchema.asNested(flat);
    UnaryOperator<Column> shift = at -> at.minus(expr("interval 1 day"));

    assertThat(has(Edits.of(flat).modify("event_at", shift).apply(), "event_at", WATERMARK))
        .isFalse();
    assertThat(
            has(Edits.of(flat).withField("event_at", expr("now()")).apply(), "event_at", WATERMARK))
        .isFalse();
    assertThat(has(Edits.of(nested).modify("event.at", shift).apply(), "event.at", WATERMARK))
        .isFalse();
    assertThat(
            has(
                nested.withColumn("event", Structs.withField(col("event"), "at", expr("now()"))),
                "event.at",
                WATERMARK))
        .isFalse();
    assertThat(
            has(
                Edits.of(nested)
                    .withField("event.kind", lit("k"))
                    .rename("event.at", "time")
                    .apply(),
                "event.time",
                WATERMARK))
        .isTrue();

    Edits moved =
        Edits.of(nested)
            .createField("event.a.b", lit(1))
            .unnest("event")
            .renameAll(field -> field.name() + "2");
    assertThat(has(moved.apply(), "at2", WATERMARK)).isTrue();
    assertThat(
            has(
                moved.modifyAll(field -> field.name().equals("at2"), shift).apply(),
                "at2",
                WATERMARK))
        .isFalse();

    // Append mode emits a window only once the watermark has passed it.
    StreamingQuery query =
        ValueNotesTest_ClickSchema.asFlat(nested)
            .groupBy(functions.window(col("event_at"), "1 minute"))
            .count()
            .writeStream()
            .format("memory")
            .queryName("noted_clicks")
            .start();
    try {
      query.processAllAvailable();
    } finally {
      query.stop();
    }
    assertThat(texts(spark().table("noted_clicks").select("count"))).containsExactly("{'count':1}");
  }

  @Test
  void keepsADefaultWhileTheTypeIsTheSame() {
    Dataset<Row> rows =
        table(
            "event_at timestamp, event_kind string default 'view', xs array<int> default array(1), s struct<a: int> default named_struct('a', 1)");
    spark().sql("insert into noted (event_at) values (null)");

    assertThat(
            has(
                Edits.of(rows).modify("event_kind", kind -> upper(kind)).apply(),
                "event_kind",
                DEFAULT))
        .isTrue();
    assertThat(has(Edits.of(rows).modify("s.a", a -> a.plus(1)).apply(), "s", DEFAULT)).isTrue();
    assertThat(
            has(
                ValueNotesTest_ClickSchema.asFlat(ValueNotesTest_ClickSchema.asNested(rows)),
                "event_kind",
                DEFAULT))
        .isTrue();

    Dataset<Row> retyped =
        Edits.of(rows.drop("event_at"))
            .modify("event_kind", functions::length)
            .withField("s.b", lit(2))
            .apply();
    // Spark's Parquet reader fails on a default of another type.
    assertThat(texts(throughParquet(Reshape.explode(retyped, "xs"), folder)))
        .containsExactly("{'event_kind':4,'xs':1,'s':{'a':1,'b':2}}");
    assertThat(has(rows.withColumn("s", Structs.withField(col("s"), "b", lit(2))), "s", DEFAULT))
        .isFalse();
  }

  @Test
  void keepsACharTypeForTheTextThatIsUnchanged() {
    Dataset<Row> rows =
        table(
            "event_kind char(3), s struct<c: char(2), v: varchar(5), xs: array<struct<c: char(4), n: int>>>, event_at timestamp");
    spark()
        .sql(
            "insert into noted select 'a', named_struct('c', 'b', 'v', 'v', 'xs', array(named_struct('c', 'c', 'n', 1))), null");
    Dataset<Row> s = rows.select("s");

    assertThat(
            declared(
                Edits.of(rows.select("event_kind"))
                    .modify("event_kind", kind -> functions.repeat(kind, 9))
                    .apply()))
        .isEqualTo("struct<event_kind:string>");
    Dataset<Row> edited =
        Edits.of(s)
            .modify("s.v", v -> functions.repeat(v, 9))
            .rename("s.c", "a b")
            .drop("s.xs[].n")
            .apply();
    assertThat(declared(edited))
        .isEqualTo("struct<s:struct<a b:char(2),v:string,xs:array<struct<c:char(4)>>>>");

    assertThat(declared(Reshape.flatten(Reshape.explode(s, "s.xs"))))
        .isEqualTo("struct<s__c:char(2),s__v:varchar(5),s__xs__c:char(4),s__xs__n:int>");

    Dataset<Click> nested = ValueNotesTest_ClickSchema.asNested(rows);
    // Spark pads the literal only where it finds the note.
    assertThat(ValueNotesTest_ClickSchema.asFlat(nested).where("event_kind = 'a'").count())
        .isEqualTo(1);
    assertThat(declared(ValueNotesTest_ClickSchema.asFlat(nested)))
        .isEqualTo("struct<event_at:timestamp,event_kind:char(3)>");
  }

  @Test
  void keepsACharTypeThroughUnnestCreateFieldComputeAndRenameAll() {
    Dataset<Row> rows =
        table("s struct<c: char(2), t: struct<v: varchar(5)>, m: map<varchar(3), char(1)>>");
    Edits edits = Edits.of(rows);

    assertThat(declared(edits.unnest("s.t").unnest("s").apply()))
        .isEqualTo("struct<c:char(2),v:varchar(5),m:map<varchar(3),char(1)>>");
    assertThat(
            declared(edits.createField("s.t.n", lit(1)).createField("s.m.k", col("s.m.j")).apply()))
        .isEqualTo("struct<s:struct<c:char(2),t:struct<v:varchar(5),n:int>,m:map<string,string>>>");
    assertThat(
            declared(
                edits
                    .compute("s.t.d", at -> at.field("s.c"))
                    .modify("s.m{key}", key -> functions.repeat(key, 9))
                    .renameAll(field -> field.name() + "2")
                    .apply()))
        .isEqualTo(
            "struct<s2:struct<c2:char(2),t2:struct<v2:varchar(5),d2:char(2)>,m2:map<string,char(1)>>>");
  }

  @Test
  void keepsACollation() {
    // Spark 3.5 has no collations, and there the same queries compare exactly.
    String text = isSpark4() ? "'Abc' collate utf8_lcase" : "'abc'";
    Dataset<Row> rows =
        throughParquet(
            spark()
                .sql(
                    "select t as text, named_struct('at', now(), 'kind', t) as event, array(t) as tags, map('k', t) as labels, t as slot_0 from (select "
                        + text
                        + " as t)"),
            folder);

    Dataset<Row> edited =
        Edits.of(rows)
            .withField("event.same", event -> event.getField("kind").equalTo("abc"))
            .compute("labels{}", at -> at.field("event.kind").equalTo("abc"))
            .modify("event.kind", kind -> kind.equalTo("abc"))
            .modify("tags[]", tag -> tag.isin("abc"))
            .apply();
    assertThat(edited.where("event.same and event.kind and tags[0] and labels['k']").count())
        .isEqualTo(1);

    Dataset<Words> nested = ValueNotesTest_WordsSchema.asNested(rows);
    String all =
        "text = 'abc' and event.kind = 'abc' and tags[0] = 'abc' and labels['k'] = 'abc' and ";
    assertThat(nested.where(all + "slot[0] = 'abc'").collectAsList())
        .singleElement()
        .extracting(Words::text)
        .asString()
        .isEqualToIgnoringCase("abc");
    assertThat(ValueNotesTest_WordsSchema.asFlat(nested).where(all + "slot_0 = 'abc'").count())
        .isEqualTo(1);
  }
}
