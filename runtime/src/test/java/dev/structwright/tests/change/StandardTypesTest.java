package dev.structwright.tests.change;

import static dev.structwright.testing.Frames.dataset;
import static dev.structwright.testing.Refusals.assertRefused;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Converter;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.annotations.WhenMissing;
import dev.structwright.read.Checked;
import dev.structwright.record.RecordSchema;
import dev.structwright.schema.SchemaHistory;
import dev.structwright.schema.Schemas;
import dev.structwright.testing.ClassicOnly;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JDK's types that are stored as a timestamp, as their standard text or as a number. */
class StandardTypesTest {
  @TempDir Path folder;

  @SparkSchema
  record Booking(
      OffsetDateTime made,
      ZonedDateTime starts,
      LocalTime opens,
      YearMonth billed,
      ZoneId zone,
      URI link,
      Locale language,
      Currency currency,
      Year built) {}

  @SparkSchema
  record Filled(
      int id,
      @WhenMissing("2024-01-31T11:15:00+01:00") OffsetDateTime made,
      @WhenMissing("2024-07-01T12:00+02:00[Europe/Oslo]") ZonedDateTime starts,
      @WhenMissing("09:30:00") LocalTime opens,
      @WhenMissing("+10000-01") YearMonth billed,
      @WhenMissing("+01") ZoneId zone,
      @WhenMissing("urn:none") URI link,
      @WhenMissing("EN-us") Locale language,
      @WhenMissing("NOK") Currency currency,
      @WhenMissing("1999") Year built) {}

  static final class WithZone implements Converter<ZonedDateTime, String> {
    @Override
    public String toColumn(ZonedDateTime time) {
      return time.toString();
    }

    @Override
    public ZonedDateTime fromColumn(String text) {
      return ZonedDateTime.parse(text);
    }
  }

  @SparkSchema
  record Meeting(@Convert(WithZone.class) ZonedDateTime starts) {}

  @SparkSchema
  record Visits(Map<OffsetDateTime, Integer> counts) {}

  @SparkSchema
  record Texts(String opens, Integer built) {}

  @SparkSchema
  record Typed(LocalTime opens, Year built) {}

  private static final RecordSchema<Booking> SCHEMA = StandardTypesTest_BookingSchema.schema();
  private static final Booking FULL =
      new Booking(
          OffsetDateTime.parse("2024-01-31T10:15:00Z"),
          ZonedDateTime.parse("2024-07-01T10:00Z"),
          LocalTime.of(21, 30),
          YearMonth.of(2024, 2),
          ZoneId.of("Europe/Oslo"),
          URI.create("urn:a%20b"),
          Locale.US,
          Currency.getInstance("EUR"),
          Year.of(1999));
  private static final Booking EMPTY =
      new Booking(null, null, null, null, null, null, null, null, null);
  private static final String FULL_SQL =
      "select timestamp '2024-01-31 10:15:00Z' made, timestamp '2024-07-01 10:00:00Z' starts, '21:30' opens, '2024-02' billed,"
          + " 'Europe/Oslo' zone, 'urn:a%20b' link, 'en-US' language, 'EUR' currency, 1999 built";

  @Test
  void readsAndWritesTheStandardColumns() {
    Dataset<Row> stored = new WaysIn(folder).assertAllGive(SCHEMA, FULL_SQL, FULL);
    assertThat(SCHEMA.nested()).isEqualTo(stored.schema());
    assertThat(dataset(SCHEMA.encoder(), FULL).toDF().collectAsList())
        .isEqualTo(stored.collectAsList());
  }

  @Test
  void aConverterStillDecidesTheColumn() {
    RecordSchema<Meeting> schema = StandardTypesTest_MeetingSchema.schema();
    String text = "2024-07-01T12:00+02:00[Europe/Oslo]";
    Meeting meeting = new Meeting(ZonedDateTime.parse(text));
    assertThat(schema.toRow(meeting).getString(0)).isEqualTo(text);
    assertThat(dataset(schema.encoder(), meeting).first()).isEqualTo(meeting);
  }

  /** The file is never written again: every release must read it. */
  @Test
  void readsWhatWasStored() {
    Dataset<Row> stored =
        spark()
            .read()
            .parquet(getClass().getResource("/stored/standard-types-0.2.0.parquet").toString());
    assertThat(SCHEMA.asNested(stored).collectAsList()).containsExactly(FULL, EMPTY);
    assertThat(dataset(SCHEMA.encoder(), FULL, EMPTY).toDF().collectAsList())
        .isEqualTo(stored.collectAsList());
  }

  @Test
  void lensesWriteTheStoredFormAndTimesComeBackInUtc() {
    var lens = StandardTypesTest_BookingSchema.lens();
    Dataset<Booking> edited =
        StandardTypesTest_BookingSchema.edit(dataset(SCHEMA.encoder(), EMPTY))
            .set(lens.made(), OffsetDateTime.parse("2024-01-31T11:15:00+01:00"))
            .set(lens.starts(), ZonedDateTime.parse("2024-07-01T12:00+02:00[Europe/Oslo]"))
            .set(lens.opens(), FULL.opens())
            .set(lens.billed(), FULL.billed())
            .set(lens.zone(), FULL.zone())
            .set(lens.link(), FULL.link())
            .set(lens.language(), FULL.language())
            .set(lens.currency(), FULL.currency())
            .set(lens.built(), FULL.built())
            .apply();
    assertThat(edited.where("language = 'en-US' and built = 1999").collectAsList())
        .containsExactly(FULL);
  }

  @Test
  void refusesKeysThatAreOneInstant() {
    RecordSchema<Visits> schema = StandardTypesTest_VisitsSchema.schema();
    Visits visits =
        new Visits(Map.of(FULL.made(), 1, OffsetDateTime.parse("2024-01-31T11:15+01:00"), 2));
    assertRefused("counts{key}", () -> dataset(schema.encoder(), visits).collectAsList());
    assertRefused("counts{key}", () -> schema.toRow(visits));
  }

  @Test
  void takesADefaultOfEachTypeInTheSpellingOfTheEncoder() {
    new WaysIn(folder)
        .assertAllGive(
            StandardTypesTest_FilledSchema.schema(),
            "select 1 id",
            new Filled(
                1,
                FULL.made(),
                FULL.starts(),
                LocalTime.of(9, 30),
                YearMonth.of(10_000, 1),
                ZoneId.of("+01:00"),
                URI.create("urn:none"),
                Locale.US,
                Currency.getInstance("NOK"),
                FULL.built()));
  }

  @Test
  @ClassicOnly("The JSON file reader runs inside Spark's scan.")
  void readsTheSpellingsOfFilesAndSetsAsideTheRest() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bookings.json"),
            """
        {"made":"2024-01-31T11:15+01:00","starts":"2024-07-01T10:00Z[UTC]","opens":"9:30 PM","billed":" 2024-02","zone":"Europe/Oslo","link":"urn:a%20b","language":"en_US","currency":"eur","built":"1999"}
        {"opens":"24:00"}
        {"billed":202402}
        {"zone":"Mars/Base"}
        {"link":"a b"}
        {"language":"en US"}
        {"currency":"EURO"}
        {"built":1000000000}
        """);
    Checked<Booking> read = SCHEMA.read(spark()).keepRejects().json(file.toString());
    assertThat(read.rows().toDF().collectAsList()).isEqualTo(spark().sql(FULL_SQL).collectAsList());
    assertThat(
            read.rejects()
                .selectExpr("concat(column, ' ', value)")
                .as(Encoders.STRING())
                .collectAsList())
        .containsExactly(
            "opens 24:00",
            "billed 202402",
            "zone Mars/Base",
            "link a b",
            "language en US",
            "currency EURO",
            "built 1000000000");
  }

  @Test
  void refusesAStoredValueThatIsNotOfTheType() {
    Dataset<Row> stored =
        new WaysIn(folder)
            .stored(
                """
        select cast(null as timestamp) made, cast(null as timestamp) starts, if(id = 0, '9:30', null) opens, if(id = 1, '2024-13', null) billed,
          if(id = 2, 'Oslo', null) zone, if(id = 3, 'a b', null) link, if(id = 4, 'en_US', null) language, if(id = 5, 'eur', null) currency,
          if(id = 6, -1000000000, null) built, id from range(7)
        """);
    List<Row> rejects =
        SCHEMA
            .read(spark())
            .keepRejects()
            .parquet(stored.inputFiles())
            .rejects()
            .select("column", "reason")
            .collectAsList();
    assertThat(rejects)
        .extracting(reject -> reject.getString(0))
        .containsExactly("opens", "billed", "zone", "link", "language", "currency", "built");
    assertThat(rejects)
        .extracting(reject -> reject.getString(1))
        .allMatch(reason -> reason.contains("Mend it, or declare the component as"));
    assertRefused(
            "language",
            () ->
                stored
                    .where("id = 4")
                    .as(SCHEMA.encoder())
                    .map((MapFunction<Booking, Booking>) each -> each, SCHEMA.encoder())
                    .count())
        .hasMessageContaining("'en_US' is not a Locale's language tag such as en-US");
    assertRefused("built", () -> SCHEMA.fromRow(stored.where("id = 6").first()))
        .hasMessageContaining("-1000000000 is not a Year");
  }

  @Test
  @SuppressWarnings("deprecation") // Later JDKs have Locale.of.
  void refusesALocaleThatItsTagDoesNotStandFor() {
    Booking odd = new Booking(null, null, null, null, null, null, new Locale("en_US"), null, null);
    assertRefused("language", () -> dataset(SCHEMA.encoder(), odd).collectAsList())
        .hasMessageContaining("would come back as 'und'");
  }

  @Test
  void theHistoryKnowsThatTheTypesTakeFewerValuesThanTheirColumns() {
    SchemaHistory history = SchemaHistory.at(folder);
    history.check(StandardTypesTest_TypedSchema.schema());
    history.check(StandardTypesTest_TypedSchema.schema());
    history.check(StandardTypesTest_TextsSchema.schema());
    assertThatThrownBy(() -> history.check(StandardTypesTest_TypedSchema.schema()))
        .hasMessageContainingAll(
            "opens in v002.json can be any text", "built in v002.json can be any int")
        .hasMessageNotContaining("v001.json");
  }

  @Test
  void toJavaGivesTheUsualTypesOfTheSameColumns() {
    assertThat(Schemas.toJava(SCHEMA.nested(), "", "Booking"))
        .contains("Instant made", "String opens", "Integer built");
  }
}
