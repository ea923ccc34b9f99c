package dev.structwright.tests.generated;

import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.interpreted;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.record.RecordSchema;
import dev.structwright.testing.Compiled;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For the long mode, set {@code structwright.records} to the number of declarations to try. */
class RandomRecordsTest {
  static IntStream seeds() {
    return IntStream.range(
        Integer.getInteger("structwright.firstSeed", 0),
        Integer.getInteger("structwright.records", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void roundTripsRandomValuesOfRandomRecords(int seed, @TempDir Path folder) {
    String name = "Random" + seed;
    RandomRecords records = new RandomRecords(new Random(new SplittableRandom(seed).nextLong()));
    String source = records.source(name).replace("Helper.", name + ".");
    Compiled compiled =
        Compiled.withUnclaimed(
            folder,
            Map.of("random." + name, source, "random.package-info", records.packageInfo(name)));
    RecordSchema<Object> schema = compiled.schema("random." + name + "_RootSchema");
    List<Object> values = List.copyOf((List<?>) compiled.call("random." + name, "values"));
    Runnable check =
        () -> {
          Dataset<Object> rows = spark().createDataset(values, schema.encoder());
          assertThat(plain(rows.collectAsList())).as(source).isEqualTo(plain(values));
          Dataset<Object> mapped =
              throughParquet(rows, folder)
                  .as(schema.encoder())
                  .map((MapFunction<Object, Object>) each -> each, schema.encoder());
          assertThat(mapped.schema()).as(source).isEqualTo(schema.nested());
          Dataset<Row> flat = schema.asFlat(mapped);
          assertThat(flat.schema()).as(source).isEqualTo(schema.encode());
          Dataset<Row> stored = throughParquet(flat, folder);
          Dataset<Object> back = schema.asNested(stored);
          assertThat(back.schema()).as(source).isEqualTo(schema.nested());
          assertThat(plain(back.collectAsList())).as(source).isEqualTo(plain(values));
          assertThat(plain(schema.read(spark()).parquet(stored.inputFiles()).collectAsList()))
              .as(source)
              .isEqualTo(plain(values));
          assertThat(plain(values.stream().map(schema::toRow).map(schema::fromRow).toList()))
              .as(source)
              .isEqualTo(plain(values));
        };
    compiled.run(
        () ->
            withConf(
                "spark.sql.ansi.enabled",
                seed % 2 == 0,
                seed % 4 < 2 ? check : () -> interpreted(check)));
  }

  /** Returns a value as lists, so that arrays compare by content. */
  private static Object plain(Object value) {
    if (value instanceof Record) {
      return Arrays.asList(
          value.getClass(),
          Arrays.stream(value.getClass().getRecordComponents())
              .map(part -> plain(get(value, part)))
              .toList());
    }
    if (value instanceof Optional<?> optional) {
      return optional.map(RandomRecordsTest::plain);
    }
    if (value instanceof Map<?, ?> map) {
      return Arrays.asList(plain(map.keySet()), plain(map.values()));
    }
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, java.lang.reflect.Array.getLength(value))
          .mapToObj(i -> plain(java.lang.reflect.Array.get(value, i)))
          .toList();
    }
    return value instanceof Collection<?> items
        ? items.stream().map(RandomRecordsTest::plain).toList()
        : value;
  }

  private static Object get(Object record, RecordComponent component) {
    try {
      var accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(component.toString(), e);
    }
  }
}
