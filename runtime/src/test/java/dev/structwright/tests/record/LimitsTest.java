package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.frame;
import static dev.structwright.testing.Frames.throughParquet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.lens.Lens;
import dev.structwright.record.RecordSchema;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.testing.Compiled;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @TempDir Path folder;

  @SparkSchema
  record Widest(@Flatten(times = 20_000) List<Integer> n) {}

  @Test
  @ClassicOnly("Spark Connect takes minutes for so many columns, even in createDataFrame.")
  void worksAtTwentyThousandColumns() {
    Widest widest = new Widest(IntStream.range(0, 19_999).boxed().toList());
    Dataset<Row> flat =
        LimitsTest_WidestSchema.asFlat(dataset(LimitsTest_WidestSchema.encoder(), widest));
    assertThat(flat.columns()).hasSize(20_000).endsWith("n.19999");
    Row row = flat.first();
    assertThat(LimitsTest_WidestSchema.asNested(frame(flat.schema(), row)).first())
        .isEqualTo(widest);
  }

  @Test
  @ClassicOnly("The Connect client cannot receive so deep a schema.")
  void worksAtAHundredLevels() {
    String chain =
        IntStream.range(1, 100)
            .mapToObj(i -> "record L%d(L%d next) {}".formatted(i, i + 1))
            .collect(Collectors.joining());
    String value =
        IntStream.rangeClosed(1, 100).mapToObj(i -> "new L" + i + "(").collect(Collectors.joining())
            + "%d"
            + ")".repeat(100);
    Compiled compiled =
        Compiled.of(
            folder,
            Map.of(
                "Deep",
                "class Deep { @dev.structwright.annotations.SparkSchema "
                    + chain
                    + " record L100(int n) {}"
                    + " static Object one() { return "
                    + value.formatted(1)
                    + "; } static Object two() { return "
                    + value.formatted(2)
                    + "; }"
                    + " static Object lens() { return Deep_L1Schema.lens()"
                    + ".next()".repeat(99)
                    + ".n(); } }"));
    RecordSchema<Object> schema = compiled.schema("Deep_L1Schema");
    @SuppressWarnings("unchecked")
    Lens<Object, Integer> lens = (Lens<Object, Integer>) compiled.call("Deep", "lens");
    compiled.run(
        () -> {
          Dataset<Object> rows =
              schema.asNested(
                  throughParquet(
                      schema.asFlat(dataset(schema.encoder(), compiled.call("Deep", "one"))),
                      folder));
          assertThat(schema.edit(rows).modify(lens, n -> n.plus(1)).apply().first())
              .isEqualTo(compiled.call("Deep", "two"));
        });
  }
}
