package dev.structwright.tests.record;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.throughParquet;
import static dev.structwright.testing.Sparks.everyWay;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.SparkSchema;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lists of records inside each other, where the writers of all levels share one buffer. */
class NestedListsTest {
  @SparkSchema
  record L0(List<L1> items, String name) {}

  record L1(List<L2> items, String name) {}

  record L2(List<L3> items, String name) {}

  record L3(List<L4> items, String name) {}

  record L4(List<L5> items, String name) {}

  record L5(List<L6> items, String name) {}

  record L6(List<L7> items, String name) {}

  record L7(List<L8> items, String name) {}

  record L8(int n, String name) {}

  private static final Encoder<L0> ENCODER = NestedListsTest_L0Schema.encoder();

  /** Returns records with an empty list, with {@code items} and with no list, and a null. */
  private static <T, E> List<T> level(BiFunction<List<E>, String, T> record, List<E> items) {
    return Arrays.asList(
        record.apply(List.of(), "empty"),
        record.apply(items, "caf\u00e9"),
        null,
        record.apply(null, null));
  }

  @Test
  void eightLevelsSurviveATripThroughParquet(@TempDir Path folder) {
    List<L8> leaves = Arrays.asList(new L8(1, "one"), null, new L8(-2, null));
    List<L4> middle = level(L4::new, level(L5::new, level(L6::new, level(L7::new, leaves))));
    L0[] records = {
      new L0(level(L1::new, level(L2::new, level(L3::new, middle))), "full"), new L0(null, "bare")
    };
    everyWay(
        () -> {
          Dataset<L0> rows = dataset(ENCODER, records);
          assertThat(rows.collectAsList()).containsExactly(records);
          Path own = folder.resolve(UUID.randomUUID().toString());
          assertThat(throughParquet(rows, own).as(ENCODER).collectAsList())
              .containsExactlyInAnyOrder(records);
        });
  }
}
