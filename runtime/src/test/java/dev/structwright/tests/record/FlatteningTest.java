package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Frames.scanOf;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.ansiOnAndOff;
import static dev.structwright.testing.Sparks.everyWay;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.testing.ClassicOnly;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("ArrayRecordComponent")
class FlatteningTest {
  @SparkSchema(nonNull = true)
  record Foo(String a, int b) {}

  @SparkSchema(nonNull = true)
  record Bar(
      @Flatten(times = 2) List<Foo> a,
      @Flatten(keys = {"x", "y"}) Map<String, Foo> b,
      @Flatten Foo c) {}

  @SparkSchema
  record Loose(
      @Flatten(times = 3) List<Foo> list,
      @Flatten(keys = {"NEW", "PAID"}) Map<Shop.Status, Integer> map,
      @Flatten Optional<Foo> one) {}

  @SparkSchema
  record Dense(@Flatten(times = 3, separator = "_", prefix = "n") int[] numbers) {}

  record Middle(
      Foo plain, @Flatten(omitPrefix = true) Foo bare, @Flatten(separator = "_") Foo joined) {}

  @SparkSchema
  record Mixed(Middle kept, @Flatten Middle spread, List<Middle> many) {}

  record Measure(@Meta(key = "unit", value = "m") double height, double width) {}

  @SparkSchema
  record Labelled(
      @Meta(key = "comment", value = "an \"id\" $S")
          @Meta(key = "n", longValue = 1)
          @Meta(key = "d", doubleValue = 0.5)
          @Meta(key = "z", booleanValue = false)
          @Meta(json = "{\"tags\": [\"a\", \"b\"], \"inner\": {\"k\": 2}}")
          int id,
      @Flatten @Meta(key = "unit", value = "cm") Measure size) {}

  private static final Foo ONE = new Foo("one", 1);
  private static final Foo TWO = new Foo("two", 2);

  @Test
  void spreadsListsMapsAndRecordsOverNonNullColumns() {
    assertThat(FlatteningTest_BarSchema.encode())
        .isEqualTo(
            StructType.fromDDL(
                Stream.of("a.0", "a.1", "b.x", "b.y", "c")
                    .map(part -> "`" + part + ".a` string not null, `" + part + ".b` int not null")
                    .collect(Collectors.joining(","))));
  }

  @Test
  void nestsACsvAndFlattensItBack(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("bar.csv"), "p,1,q,2,r,3,s,4,t,5\n").toString();
    everyWay(
        () -> {
          Dataset<Row> flat = spark().read().schema(FlatteningTest_BarSchema.encode()).csv(file);
          Dataset<Bar> nested = FlatteningTest_BarSchema.asNested(flat);
          assertThat(nested.schema()).isEqualTo(FlatteningTest_BarSchema.nested());
          assertThat(nested.first())
              .isEqualTo(
                  new Bar(
                      List.of(new Foo("p", 1), new Foo("q", 2)),
                      Map.of("x", new Foo("r", 3), "y", new Foo("s", 4)),
                      new Foo("t", 5)));
          Dataset<Row> back = FlatteningTest_BarSchema.asFlat(nested);
          assertThat(back.schema()).isEqualTo(FlatteningTest_BarSchema.encode());
          assertThat(back.collectAsList()).isEqualTo(flat.collectAsList());
        });
  }

  @Test
  void padsWithNullsAndDropsThePaddingAgain() {
    Loose sparse =
        new Loose(Arrays.asList(null, ONE), Map.of(Shop.Status.PAID, 7), Optional.empty());
    everyWay(
        () ->
            ansiOnAndOff(
                () -> {
                  Dataset<Row> flat =
                      FlatteningTest_LooseSchema.asFlat(
                          dataset(FlatteningTest_LooseSchema.encoder(), sparse));
                  assertThat(flat.schema()).isEqualTo(FlatteningTest_LooseSchema.encode());
                  assertThat(flat.first())
                      .isEqualTo(row(null, null, "one", 1, null, null, null, 7, null, null));
                  assertThat(FlatteningTest_LooseSchema.asNested(flat).first()).isEqualTo(sparse);
                }));
  }

  @Test
  void cannotTellANullListFromAnEmptyOne() {
    Dataset<Row> flat =
        FlatteningTest_LooseSchema.asFlat(
            dataset(FlatteningTest_LooseSchema.encoder(), new Loose(null, null, Optional.of(TWO))));
    assertThat(FlatteningTest_LooseSchema.asNested(flat).first())
        .isEqualTo(new Loose(List.of(), Map.of(), Optional.of(TWO)));
  }

  @Test
  void refusesWhatTheColumnsCannotHold() {
    Map<String, Foo> both = Map.of("x", ONE, "y", TWO);
    ansiOnAndOff(
        () -> {
          assertRefused("a", () -> flat(new Bar(List.of(ONE, ONE, ONE), both, ONE)))
              .hasMessageContaining("times = 2");
          assertRefused("a", () -> flat(new Bar(List.of(ONE), both, ONE)))
              .hasMessageContaining("1 of its 2");
          assertRefused("b", () -> flat(new Bar(List.of(ONE, TWO), Map.of("x", ONE), ONE)))
              .hasMessageContaining("lacks the key 'y'");
          assertRefused(
                  "b", () -> flat(new Bar(List.of(ONE, TWO), Map.of("x", ONE, "z", ONE), ONE)))
              .hasMessageContaining("'z'");
        });
  }

  private static void flat(Bar bar) {
    FlatteningTest_BarSchema.asFlat(dataset(FlatteningTest_BarSchema.encoder(), bar)).collect();
  }

  @Test
  void refusesAHalfFilledRecordAndAGapAmongNonNullElements() {
    Dataset<Row> half =
        frame(
            FlatteningTest_LooseSchema.encode(),
            row("one", null, null, null, null, null, null, null, null, null));
    assertRefused("list.0.b", () -> FlatteningTest_LooseSchema.asNested(half).collect());
    assertRefused(
        "numbers",
        () ->
            FlatteningTest_DenseSchema.asNested(frame("n_0 int, n_1 int, n_2 int", row(1, null, 3)))
                .collect());
    assertThat(
            FlatteningTest_DenseSchema.asNested(frame("n_0 int, n_1 int, n_2 int", row(1, 2, null)))
                .first()
                .numbers())
        .containsExactly(1, 2);
  }

  @Test
  void nestsInAndAroundPlainStructs() {
    String middle =
        "struct<plain:struct<a:string,b:int>,a:string,b:int,joined_a:string,joined_b:int>";
    assertThat(FlatteningTest_MixedSchema.encode().catalogString())
        .isEqualTo(
            "struct<kept:"
                + middle
                + ",spread.plain:struct<a:string,b:int>,spread.a:string,spread.b:int,"
                + "spread.joined_a:string,spread.joined_b:int,many:array<"
                + middle
                + ">>");
    Middle full = new Middle(ONE, TWO, ONE);
    List<Mixed> records =
        List.of(
            new Mixed(full, full, Arrays.asList(full, null, new Middle(null, null, TWO))),
            new Mixed(null, null, null));
    everyWay(
        () -> {
          Dataset<Row> flat =
              FlatteningTest_MixedSchema.asFlat(
                  spark().createDataset(records, FlatteningTest_MixedSchema.encoder()));
          assertThat(flat.schema()).isEqualTo(FlatteningTest_MixedSchema.encode());
          Dataset<Mixed> nested = FlatteningTest_MixedSchema.asNested(flat);
          assertThat(nested.schema()).isEqualTo(FlatteningTest_MixedSchema.nested());
          assertThat(nested.collectAsList()).isEqualTo(records);
        });
  }

  @Test
  void takesAComponentThatIsAlreadyNested() {
    Bar bar = new Bar(List.of(ONE, TWO), Map.of("x", ONE, "y", TWO), TWO);
    Dataset<Row> partly =
        dataset(FlatteningTest_BarSchema.encoder(), bar)
            .selectExpr("a", "b", "c.b as `c.b`", "c.a as `c.a`");
    assertThat(FlatteningTest_BarSchema.asNested(partly).first()).isEqualTo(bar);
  }

  @Test
  void putsMetadataInBothSchemas() {
    Metadata id =
        Metadata.fromJson(
            "{\"comment\":\"an \\\"id\\\" $S\",\"n\":1,\"d\":0.5,\"z\":false,\"tags\":[\"a\",\"b\"],\"inner\":{\"k\":2}}");
    StructType flat = FlatteningTest_LabelledSchema.encode();
    StructType nested = FlatteningTest_LabelledSchema.nested();
    assertThat(List.of(flat.apply("id").metadata(), nested.apply("id").metadata()))
        .containsOnly(id);
    assertThat(flat.apply("size.height").metadata().getString("unit")).isEqualTo("m");
    assertThat(flat.apply("size.width").metadata().getString("unit")).isEqualTo("cm");
    assertThat(nested.apply("size").metadata().getString("unit")).isEqualTo("cm");
    assertThat(
            ((StructType) nested.apply("size").dataType())
                .apply("height")
                .metadata()
                .getString("unit"))
        .isEqualTo("m");
    assertThat(
            FlatteningTest_LabelledSchema.asNested(
                    frame("id int, `size.height` double, `size.width` double"))
                .schema())
        .isEqualTo(nested);
  }

  @Test
  @ClassicOnly("It looks into the plan.")
  void letsParquetPruneAfterNesting(@TempDir Path folder) {
    Bar bar = new Bar(List.of(ONE, TWO), Map.of("x", ONE, "y", TWO), TWO);
    Dataset<Row> flat =
        throughParquet(
            FlatteningTest_BarSchema.asFlat(dataset(FlatteningTest_BarSchema.encoder(), bar)),
            folder);
    assertThat(
            scanOf(FlatteningTest_BarSchema.selectNested(flat).select("c.b"))
                .requiredSchema()
                .fieldNames())
        .containsExactly("c.b");
  }
}
