package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.everyWay;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.record.RecordSchema;
import dev.structwright.testing.Compiled;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WideRecordTest {
  private static String list(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
  }

  @Test
  void roundTripsTheWidestRecordsThatJavaAllows(@TempDir Path folder) {
    String source =
        "import dev.structwright.annotations.*;"
            + "class Wide {"
            + "@SparkSchema record Ints("
            + list(254, i -> "int i" + i)
            + ") {}"
            + "record Texts("
            + list(100, i -> "String s" + i)
            + ") {}"
            + "@SparkSchema record Five("
            + list(5, i -> "Texts t" + i)
            + ") {}"
            + "@SparkSchema record Flat("
            + list(5, i -> "@Flatten Texts t" + i)
            + ") {}"
            + "static Texts texts() { return new Texts("
            + list(100, i -> "\"v" + i + "\"")
            + "); }"
            + "static Object Ints() { return new Ints("
            + list(254, Integer::toString)
            + "); }"
            + "static Object Five() { return new Five("
            + list(4, i -> "texts()")
            + ", null); }"
            + "static Object Flat() { return new Flat("
            + list(4, i -> "texts()")
            + ", null); }"
            + "}";
    Compiled compiled = Compiled.of(folder, Map.of("Wide", source));
    for (String name : List.of("Ints", "Five", "Flat")) {
      RecordSchema<Object> schema = compiled.schema("Wide_" + name + "Schema");
      Object record = compiled.call("Wide", name);
      compiled.run(
          () ->
              everyWay(
                  () -> {
                    Dataset<Object> rows =
                        dataset(schema.encoder(), record)
                            .map((MapFunction<Object, Object>) each -> each, schema.encoder());
                    assertThat(rows.first()).isEqualTo(record);
                    assertThat(schema.asNested(throughParquet(schema.asFlat(rows), folder)).first())
                        .isEqualTo(record);
                  }));
    }
  }
}
