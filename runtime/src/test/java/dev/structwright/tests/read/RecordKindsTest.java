package dev.structwright.tests.read;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Sparks.interpreted;
import static dev.structwright.testing.Sparks.spark;
import static dev.structwright.testing.Sparks.withConf;
import static dev.structwright.tests.read.Saved.assertRejects;
import static dev.structwright.tests.read.Saved.save;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Converter;
import dev.structwright.annotations.Flatten;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.read.Checked;
import dev.structwright.read.RecordReader;
import dev.structwright.tests.read.Saved.Tier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every kind of component, in every format. */
class RecordKindsTest {
  @TempDir Path folder;

  sealed interface Payment {}

  record Card(String number) implements Payment {}

  record Cash() implements Payment {}

  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException("low is above high");
      }
    }
  }

  static final class Links implements Converter<URI, String> {
    @Override
    public String toColumn(URI value) {
      return value.toString();
    }

    @Override
    public URI fromColumn(String text) {
      return URI.create(text);
    }
  }

  @SparkSchema
  record Wide(
      @Flatten Range range,
      @Flatten(times = 2) List<Range> ranges,
      @Flatten(keys = {"x", "y"}) Map<String, Double> axes,
      Optional<Tier> tier,
      UUID id,
      char letter,
      @Convert(Links.class) URI link,
      @Precision(value = 6, scale = 2) BigDecimal money,
      BigInteger huge,
      Instant instant,
      LocalDateTime local,
      java.sql.Date day,
      java.sql.Timestamp stamp,
      Duration span,
      Period period) {}

  @SparkSchema
  @SuppressWarnings("ArrayRecordComponent") // It is compared field by field.
  record Deep(Payment payment, List<Range> ranges, Map<LocalDate, Set<Tier>> tiers, byte[] bytes) {}

  @SparkSchema
  record Picky(
      @Flatten Range range,
      UUID id,
      Character letter,
      @Convert(Links.class) URI link,
      Payment payment) {}

  @SparkSchema
  record Event(Instant at) {}

  private static final List<Wide> WIDE =
      List.of(
          new Wide(
              new Range(1, 2),
              List.of(new Range(3, 4)),
              Map.of("y", 0.5),
              Optional.of(Tier.GOLD),
              new UUID(10, 11),
              'é',
              URI.create("urn:a"),
              new BigDecimal("12.50"),
              BigInteger.TEN.pow(30),
              Instant.parse("2024-01-31T10:15:30.123Z"),
              LocalDateTime.parse("2024-01-31T10:15:30"),
              java.sql.Date.valueOf("2024-01-31"),
              java.sql.Timestamp.from(Instant.EPOCH),
              Duration.ofMinutes(-1505),
              Period.of(1, 2, 0)),
          new Wide(
              null,
              List.of(),
              Map.of(),
              Optional.empty(),
              null,
              'x',
              null,
              null,
              null,
              null,
              null,
              null,
              null,
              null,
              null));

  @Test
  void whatSparkWritesReadsBack() {
    Dataset<Wide> nested =
        dataset(RecordKindsTest_WideSchema.encoder(), WIDE.get(0), WIDE.get(1)).coalesce(1);
    Dataset<Row> flat = RecordKindsTest_WideSchema.asFlat(nested);
    flat.write().option("header", true).csv(folder + "/csv");
    flat.write().json(folder + "/json-flat");
    nested.write().json(folder + "/json-nested");
    flat.write().parquet(folder + "/parquet-flat");
    nested.write().parquet(folder + "/parquet-nested");
    RecordReader<Wide> reader = RecordKindsTest_WideSchema.read(spark());
    List<Wide> twice = Stream.concat(WIDE.stream(), WIDE.stream()).toList();

    assertThat(reader.csv(folder + "/csv").schema()).isEqualTo(RecordKindsTest_WideSchema.nested());
    assertThat(reader.csv(folder + "/csv").collectAsList()).isEqualTo(WIDE);
    assertThat(reader.json(folder + "/json-*").collectAsList()).isEqualTo(twice);
    Dataset<Wide> parquet = reader.parquet(folder + "/parquet-flat", folder + "/parquet-nested");
    assertThat(parquet.collectAsList()).isEqualTo(twice);
    interpreted(
        () ->
            assertThat(parquet.select("range.high").as(Encoders.INT()).collectAsList())
                .containsExactly(2, null, 2, null));
  }

  @Test
  void nestedValuesAreJsonAlsoInCsv() {
    Deep expected =
        new Deep(
            new Card("42"),
            List.of(new Range(1, 2)),
            Map.of(LocalDate.of(2024, 1, 31), Set.of(Tier.GOLD)),
            new byte[] {1, 2});
    Object[] values =
        Stream.of("{'Card':{'number':42}}", "[{'high':2,'low':1}]", "{'2024-01-31':['gold']}")
            .map(JsonTest::json)
            .toArray();
    RecordReader<Deep> reader = RecordKindsTest_DeepSchema.read(spark());
    String csv =
        save(folder, "a.csv", "payment;ranges;tiers;bytes\n%s;%s;%s;AQI=\n".formatted(values));
    String json =
        save(
            folder,
            "a.json",
            "{\"payment\":%s,\"ranges\":%s,\"tiers\":%s,\"bytes\":\"AQI=\"}".formatted(values));
    assertThat(reader.csv(csv).union(reader.json(json)).collectAsList())
        .usingRecursiveFieldByFieldElementComparator()
        .containsExactly(expected, expected);
  }

  @Test
  void aRowThatFailsOnlyAsARecordIsARejectToo() {
    String text =
        """
        range.low;range.high;id;letter;link;payment
        1;2;;;;{"Cash":true}
        1;;;;;
        2;1;;;;
        ;;1-2-3-4-5;;;
        ;;;ab;;
        ;;;;a b;
        ;;;;;{}
        ;;;;;{"Cash":true,"Card":{}}
        """;
    String file = save(folder, "a.csv", text);
    RecordReader<Picky> reader = RecordKindsTest_PickySchema.read(spark());
    Checked<Picky> result = reader.keepRejects().csv(file);
    assertThat(result.rows().collectAsList())
        .containsExactly(new Picky(new Range(1, 2), null, null, null, new Cash()));
    assertThat(result.rows().count()).isEqualTo(1);
    assertRejects(
        result,
        "3|range.high||found null*",
        "4|range|{2, 1}|*low is above high*",
        "5|id|1-2-3-4-5|*not a UUID*",
        "6|letter|ab|*not one char*",
        "7|link|a b|Links.fromColumn failed*",
        "8|payment|{}|no case is set*",
        "9|payment|*both Card and Cash*");
  }

  @Test
  void timesWithoutAZoneUseTheSessions() {
    String file = save(folder, "a.csv", "at\n2024-01-31 09:00:00\n");
    withConf(
        "spark.sql.session.timeZone",
        "Asia/Tokyo",
        () ->
            assertThat(RecordKindsTest_EventSchema.read(spark()).csv(file).collectAsList())
                .containsExactly(new Event(Instant.parse("2024-01-31T00:00:00Z"))));
  }
}
