package dev.structwright.tests.connect;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Refusals.refusalOf;
import static dev.structwright.testing.Sparks.bare;
import static dev.structwright.testing.Sparks.classic;
import static dev.structwright.testing.Sparks.spark;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Formerly;
import dev.structwright.annotations.Meta;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.record.Udfs;
import dev.structwright.testing.ConnectOnly;
import dev.structwright.testing.Sparks;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

/** What is particular to the encoder on Connect. The tests of records cover the rest. */
@ConnectOnly
class EncoderTest {
  @SparkSchema
  record Part(
      @Meta(key = "unit", value = "piece") @Formerly("count") int qty,
      @WhenMissing("none") String note) {}

  @SparkSchema
  record Extreme(LocalDate day, Instant time, Duration span, Map<Integer, Integer> inOrder) {}

  private static final Encoder<Part> PART = EncoderTest_PartSchema.encoder();
  private static final UserDefinedFunction DOUBLED =
      Udfs.of(PART, PART, part -> new Part(2 * part.qty(), part.note()));

  @Test
  void oneEncoderAndOneFunctionServeBothKindsOfSessionWhicheverIsActive() {
    MapFunction<Part, Part> same = part -> part;
    for (SparkSession active : List.of(spark(), classic())) {
      for (SparkSession session : List.of(spark(), classic())) {
        Dataset<Part> made =
            Sparks.on(active, () -> session.createDataset(List.of(new Part(1, "a")), PART));
        Dataset<Part> old =
            Sparks.on(active, () -> session.sql("select 'x' extra, 2Y count").as(PART));
        Dataset<Part> mapped = old.map(same, PART);

        assertThat(List.of(made.schema(), mapped.schema()))
            .containsOnly(EncoderTest_PartSchema.nested());
        assertThat(List.of(made.first(), old.first(), mapped.first()))
            .containsExactly(new Part(1, "a"), new Part(2, "none"), new Part(2, "none"));
        assertThat(old.select(DOUBLED.apply(struct("*"))).first()).isEqualTo(row(row(4, "none")));
        assertThat(EncoderTest_PartSchema.read(active).from(old).first())
            .isEqualTo(new Part(2, "none"));
      }
    }
  }

  @Test
  void needsNothingOnTheServerToCreateJoinAndCollect() {
    Dataset<Part> made = bare().createDataset(List.of(new Part(1, "a")), PART);
    Dataset<Part> old = bare().sql("select make_interval(1) extra, 2 count").as(PART);

    var pair = made.joinWith(old, lit(true)).first();

    assertThat(List.of(pair._1(), pair._2()))
        .containsExactly(new Part(1, "a"), new Part(2, "none"));
  }

  @Test
  void keepsWhatSparksOwnRowsWouldChange() {
    Map<Integer, Integer> descending = new LinkedHashMap<>();
    for (int key = 20; key > 0; key--) {
      descending.put(key, key);
    }
    Extreme extreme =
        new Extreme(
            LocalDate.of(1582, 10, 10),
            Instant.parse("1582-10-10T00:00:00Z"),
            Duration.ofDays(100_000).plusNanos(1000),
            descending);

    Extreme back = dataset(EncoderTest_ExtremeSchema.encoder(), extreme).first();

    assertThat(back).isEqualTo(extreme);
    assertThat(back.inOrder()).containsExactlyEntriesOf(descending);
  }

  @Test
  void refusesAnIntervalThatTheClientHasCutShort() {
    for (int days : new int[] {365_000, -365_000}) {
      Dataset<Extreme> rows =
          dataset(
              EncoderTest_ExtremeSchema.encoder(),
              new Extreme(null, null, Duration.ofDays(days), null));

      assertRefused("span", rows::first).hasMessageContaining("292 years");
    }
  }

  @Test
  void refusesANullRecordAsARowButNotInATuple() {
    assertThat(refusalOf(() -> spark().createDataset(Arrays.asList(new Part(1, "a"), null), PART)))
        .hasMessageContaining("cannot hold a null record");

    Tuple2<Part, Part> pair = new Tuple2<>(new Part(1, "a"), null);
    assertThat(spark().createDataset(List.of(pair), Encoders.tuple(PART, PART)).first())
        .isEqualTo(pair);
  }

  @Test
  void collectsByTheLetterCaseOfTheConnectSessionWhileAClassicOneIsActive() {
    SparkSession classic = classic();
    Sparks.withConf(
        "spark.sql.caseSensitive",
        true,
        () -> {
          Dataset<Part> rows = spark().sql("select 1 QTY").as(PART);
          SparkSession.setActiveSession(classic);
          try {
            assertRefused("qty", rows::first);
          } finally {
            SparkSession.setActiveSession(spark());
          }
        });
  }
}
