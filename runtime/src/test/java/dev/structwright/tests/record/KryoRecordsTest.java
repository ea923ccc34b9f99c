package dev.structwright.tests.record;

import static dev.structwright.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.Kryo;
import dev.structwright.record.KryoRecords;
import dev.structwright.testing.ClassicOnly;
import dev.structwright.tests.record.Shop.Item;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Instant;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.serializer.KryoRegistrator;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.junit.jupiter.api.Test;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/** Spark's Kryo serializer by itself. ClusterTest sends records between executors. */
@ClassicOnly("Connect has no RDDs or broadcasts.")
class KryoRecordsTest {
  private static final String OURS = "dev.structwright.record.KryoRecords";
  private static final Item BOLT = new Item("bolt", 2, 1.5);

  private record Box<T>(T content) {}

  private record Nothing() {}

  private record Filled(List<String> names) {
    Filled {
      if (names.isEmpty()) {
        throw new IllegalArgumentException("no names");
      }
    }
  }

  public static final class Items implements KryoRegistrator {
    @Override
    public void registerClasses(Kryo kryo) {
      kryo.register(Item.class);
    }
  }

  private static SparkConf conf(String registrators) {
    return new SparkConf().set("spark.kryo.registrator", registrators);
  }

  private static Object sent(Object value, SparkConf conf) {
    ClassTag<Object> any = ClassTag$.MODULE$.apply(Object.class);
    SerializerInstance from = new KryoSerializer(conf).newInstance();
    SerializerInstance to = new KryoSerializer(conf).newInstance();
    return to.deserialize(from.serialize(value, any), any);
  }

  @Test
  void sparkAloneCannotSendARecord() {
    assertThatThrownBy(() -> sent(BOLT, new SparkConf())).hasStackTraceContaining("record class");
  }

  @Test
  void everySupportedTypeComesBack() {
    assertThat(sent(Everything.full(), conf(OURS)))
        .usingRecursiveComparison()
        .isEqualTo(Everything.full());
  }

  @Test
  void valuesThatNoColumnHoldsAndEveryUsualCollectionComeBackEqual() {
    List<Box<?>> boxes =
        Stream.of(
                null,
                new Nothing(),
                BOLT,
                BOLT,
                new BigDecimal("1.50"),
                Instant.ofEpochSecond(1, 1),
                OffsetDateTime.parse("2024-01-01T00:00+02:00"),
                ZonedDateTime.parse("2024-01-01T00:00+01:00[Europe/Oslo]"),
                LocalTime.NOON,
                Year.of(2024),
                YearMonth.of(2024, 2),
                ZoneId.of("Europe/Oslo"),
                URI.create("urn:a"),
                Locale.CANADA_FRENCH,
                Locale.forLanguageTag("zh-Hant-TW"),
                Currency.getInstance("EUR"),
                List.of(),
                List.of(BOLT),
                List.of(1, 2, 3),
                List.of(1, 2, 3).subList(1, 3),
                Stream.of(BOLT, null).toList(),
                Arrays.asList(BOLT, null),
                Set.of(),
                Set.of(BOLT),
                Set.of(1, 2, 3),
                Map.of(),
                Map.of(BOLT, List.of(BOLT)),
                Map.of(1, 2, 3, 4),
                Collections.emptyList(),
                Collections.singleton(BOLT),
                Collections.unmodifiableList(new ArrayList<>(List.of(BOLT))),
                Collections.unmodifiableSet(new HashSet<>(Set.of(BOLT))),
                Collections.unmodifiableMap(new HashMap<>(Map.of("a", BOLT))))
            .<Box<?>>map(Box::new)
            .toList();

    assertThat(sent(boxes, conf(OURS))).isEqualTo(boxes);
    assertThat(sent(boxes, conf(OURS).set("spark.kryo.referenceTracking", "false")))
        .isEqualTo(boxes);
  }

  @Test
  void aLaterRegistratorCanRegisterRecords() {
    SparkConf strict =
        conf(KryoRecords.class.getName() + "," + Items.class.getName())
            .set("spark.kryo.registrationRequired", "true");

    assertThat(sent(List.of(BOLT), strict)).isEqualTo(List.of(BOLT));
    assertThatThrownBy(
            () -> sent(BOLT, conf(OURS).set("spark.kryo.classesToRegister", Item.class.getName())))
        .hasStackTraceContaining("record class");
  }

  @Test
  void theConstructorChecksWhatArrives() {
    Filled emptied = new Filled(new ArrayList<>(List.of("a")));
    emptied.names().clear();

    assertRefused("", () -> sent(emptied, conf(OURS)))
        .hasMessageContaining("The constructor of Filled refused")
        .hasRootCauseMessage("no names");
  }
}
