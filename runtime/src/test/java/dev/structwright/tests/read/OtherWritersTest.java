package dev.structwright.tests.read;

import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.RecordReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parquet files as programs other than Spark write them. */
class OtherWritersTest {
  private static final String NANOS = "int64 at (TIMESTAMP(NANOS,true))";

  /**
   * The type of pandas' empty columns. Older Parquet cannot write it, and reads it as a plain int.
   */
  private static final String UNKNOWN =
      Arrays.stream(LogicalTypeAnnotation.class.getMethods())
              .anyMatch(method -> method.getName().equals("unknownType"))
          ? " (UNKNOWN)"
          : "";

  @TempDir Path folder;

  record Who(String name) {}

  @SparkSchema
  record Item(int id, String name, Who who, List<String> tags) {}

  @SparkSchema
  record Moment(LocalDate day, Instant at, Instant old) {}

  record Numbered(@Meta(key = "parquet.field.id", longValue = 5) String name) {}

  @SparkSchema
  record Tagged(
      @Meta(key = "parquet.field.id", longValue = 1) long id,
      @Meta(key = "parquet.field.id", longValue = 2) String a,
      @Meta(key = "parquet.field.id", longValue = 3) String b,
      @Meta(key = "parquet.field.id", longValue = 4) Numbered inner) {}

  private static RecordReader<Item> items() {
    return OtherWritersTest_ItemSchema.read(spark());
  }

  /** Writes a file of one row. */
  private String write(
      String name, String fields, Map<String, String> notes, Consumer<Group> fill) {
    MessageType type = MessageTypeParser.parseMessageType("message m { " + fields + " }");
    String path = folder.resolve(name).toString();
    try (ParquetWriter<Group> writer =
        ExampleParquetWriter.builder(new org.apache.hadoop.fs.Path(path))
            .withType(type)
            .withExtraMetaData(notes)
            .build()) {
      Group row = new SimpleGroup(type);
      fill.accept(row);
      writer.write(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return path;
  }

  private String write(String name, String fields, Consumer<Group> fill) {
    return write(name, fields, Map.of(), fill);
  }

  private static void withBothReaders(Runnable test) {
    test.run();
    withConf("spark.sql.parquet.enableVectorizedReader", false, test);
  }

  @Test
  void unusedColumnsMayHaveTypesThatSparkRefuses() {
    write(
        "a",
        """
        required int32 id; optional %s; optional int32 clock (TIME(MILLIS,true));
        optional fixed_len_byte_array(16) key (UUID); optional fixed_len_byte_array(12) span (INTERVAL);
        optional binary huge (DECIMAL(60,2));
        optional group keys (MAP) { repeated group key_value { required int32 key; } }
        optional group who { optional %s; optional binary name (STRING); }
        """
            .formatted(NANOS, NANOS),
        row ->
            row.append("id", 1)
                .append("at", 5L)
                .addGroup("who")
                .append("at", 6L)
                .append("name", "a"));
    write(
        "b",
        "required int32 id; optional group who { optional " + NANOS + "; }",
        row -> row.append("id", 2).addGroup("who"));
    withBothReaders(
        () ->
            assertThat(items().parquet(folder.toString()).collectAsList())
                .containsExactlyInAnyOrder(
                    new Item(1, null, new Who("a"), null), new Item(2, null, new Who(null), null)));
  }

  @Test
  void aUsedColumnOfSuchATypeIsRefusedByName() {
    String path = write("a", "optional " + NANOS + ";", row -> row.append("at", 5L));
    assertRefused("at", () -> OtherWritersTest_MomentSchema.read(spark()).parquet(path))
        .hasMessageContainingAll(path, "NANOS", "timestamp");
  }

  @Test
  void aColumnOfNullsAloneFitsAnyType() {
    write(
        "a",
        """
        required int32 id; optional int32 name%1$s; optional double who;
        optional group tags (LIST) { repeated group list { optional int32 element%1$s; } }
        """
            .formatted(UNKNOWN),
        row -> row.append("id", 1).addGroup("tags").addGroup("list"));
    write(
        "b",
        "required int32 id; optional group who { optional int96 name; }",
        row -> row.append("id", 2).addGroup("who"));
    withBothReaders(
        () ->
            assertThat(items().parquet(folder.toString()).collectAsList())
                .containsExactlyInAnyOrder(
                    new Item(1, null, null, Collections.singletonList(null)),
                    new Item(2, null, new Who(null), null)));
  }

  @Test
  void theSameSchemaWithAValueIsStillRefused() {
    // Parquet keeps no statistics of a value this long, so the column itself has to be read.
    Binary value = Binary.fromString("x".repeat(5000));
    write("a", "required int32 id; optional binary who;", row -> row.append("id", 1));
    String path =
        write(
            "b",
            "required int32 id; optional binary who;",
            row -> row.append("id", 2).append("who", value));
    assertRefused("who", () -> items().parquet(folder.toString()))
        .hasMessageContainingAll(path, "binary");
    String noId = write("c", "optional double id;", row -> {});
    assertRefused("id", () -> items().parquet(noId).count()).hasMessageContaining("null");
  }

  @Test
  void oldDatesAndTimesAreInTheIsoCalendar() {
    String fields =
        "optional int32 day (DATE); optional int64 at (TIMESTAMP(MILLIS,true)); optional int96 old;";
    Instant first = Instant.parse("0001-01-01T00:00:00Z");
    Consumer<Group> fill =
        row ->
            row.append("day", -719_162)
                .append("at", first.toEpochMilli())
                .append("old", new NanoTime(1_721_426, 0));
    String path = write("a", fields, fill);
    RecordReader<Moment> reader = OtherWritersTest_MomentSchema.read(spark());
    withBothReaders(
        () ->
            assertThat(reader.parquet(path).where("day < date'1000-01-01'").collectAsList())
                .containsExactly(new Moment(LocalDate.of(1, 1, 1), first, first)));

    // The Julian calendar was two days ahead then.
    String hive = write("b", fields, Map.of("writer.date.proleptic", "false"), fill);
    assertThat(reader.parquet(hive).first().day()).isEqualTo("0001-01-03");
    assertThat(reader.option("datetimeRebaseMode", "legacy").parquet(path).first().day())
        .isEqualTo("0001-01-03");
    assertRefused("", () -> reader.option("int96RebaseMode", "old").parquet(path))
        .hasMessageContaining("LEGACY");
  }

  @Test
  void fieldIdsDecideWhereTheSessionAsksForThem() {
    String path =
        write(
            "a",
            """
            required int32 key = 1; optional binary b (STRING) = 2; optional binary a (STRING) = 9;
            optional group inner = 4 { optional binary label (STRING) = 5; optional binary name (STRING) = 6; }
            """,
            row ->
                row.append("key", 7)
                    .append("b", "two")
                    .append("a", "nine")
                    .addGroup("inner")
                    .append("label", "five")
                    .append("name", "six"));
    String withoutIds =
        write(
            "b",
            "required int64 id; optional binary b (STRING);",
            row -> row.append("id", 8L).append("b", "two"));
    RecordReader<Tagged> reader = OtherWritersTest_TaggedSchema.read(spark());
    assertRefused("id", () -> reader.parquet(path));
    withConf(
        "spark.sql.parquet.fieldId.read.enabled",
        true,
        () -> {
          assertThat(
                  reader.parquet(path).where("a = 'two' and inner.name = 'five'").collectAsList())
              .containsExactly(new Tagged(7, "two", null, new Numbered("five")));
          assertThat(reader.parquet(withoutIds).collectAsList())
              .containsExactly(new Tagged(8, null, "two", null));
        });
  }
}
