package dev.structwright.tests.record;

import dev.structwright.annotations.Convert;
import dev.structwright.annotations.Converter;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;

/** A record with every supported type. */
@SparkSchema
@SuppressWarnings("ArrayRecordComponent")
public record Everything(
    boolean z,
    byte b,
    short s,
    int i,
    long l,
    float f,
    double d,
    char c,
    Boolean boxedZ,
    Byte boxedB,
    Short boxedS,
    Integer boxedI,
    Long boxedL,
    Float boxedF,
    Double boxedD,
    Character boxedC,
    String text,
    byte[] bytes,
    BigDecimal decimal,
    @Precision(value = 12, scale = 2) BigDecimal money,
    BigInteger whole,
    UUID uuid,
    Shop.Status status,
    LocalDate date,
    Instant instant,
    LocalDateTime dateTime,
    Duration duration,
    Period period,
    java.sql.Date sqlDate,
    java.sql.Timestamp sqlTimestamp,
    Optional<String> optional,
    OptionalInt optionalInt,
    OptionalLong optionalLong,
    OptionalDouble optionalDouble,
    boolean[] zs,
    short[] ss,
    int[] is,
    long[] ls,
    float[] fs,
    double[] ds,
    char[] cs,
    String[][] grid,
    @Precision(value = 5, scale = 1) List<BigDecimal> list,
    Set<Shop.Status> set,
    Collection<Optional<Short>> collection,
    Map<LocalDate, List<Byte>> map,
    Map<Shop.Item, Integer> byRecord,
    Pair<String, Shop.Item> pair,
    @Convert(UriText.class) URI converted,
    List<Shape> shapes) {

  public record Pair<A, B>(A first, B second) {}

  public sealed interface Shape {
    record Circle(double radius) implements Shape {}

    record Point() implements Shape {}
  }

  public static final class UriText implements Converter<URI, String> {
    @Override
    public String toColumn(URI value) {
      return value.toString();
    }

    @Override
    public URI fromColumn(String column) {
      return URI.create(column);
    }
  }

  public static Everything full() {
    Shop.Item item = new Shop.Item("sku", 2, 0.5);
    return new Everything(
        true,
        (byte) -1,
        (short) 300,
        70_000,
        1L << 40,
        1.5f,
        -2.25,
        'é',
        false,
        Byte.MAX_VALUE,
        Short.MIN_VALUE,
        Integer.MAX_VALUE,
        Long.MIN_VALUE,
        Float.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        'x',
        "naïve 😀",
        new byte[] {0, -1, 2},
        new BigDecimal("1.000000000000000001"),
        new BigDecimal("-19.99"),
        BigInteger.TEN.pow(37),
        new UUID(1, 2),
        Shop.Status.PAID,
        LocalDate.of(2024, 2, 29),
        Instant.parse("1969-12-31T23:59:59.999999Z"),
        LocalDateTime.of(2024, 3, 31, 2, 30, 0, 123_456_000),
        Duration.ofMillis(-1500),
        Period.of(1, 2, 0),
        java.sql.Date.valueOf("2001-02-03"),
        java.sql.Timestamp.from(Instant.parse("2001-02-03T04:05:06.000007Z")),
        Optional.of("here"),
        OptionalInt.of(1),
        OptionalLong.of(2),
        OptionalDouble.of(3),
        new boolean[] {true, false, true},
        new short[] {1, -2, 3},
        new int[] {1, 2, 3},
        new long[] {-1},
        new float[] {0.5f},
        new double[] {},
        new char[] {'a', 'ß'},
        new String[][] {{"a", null}, null, {}},
        Arrays.asList(new BigDecimal("1.5"), null),
        EnumSet.of(Shop.Status.NEW, Shop.Status.SHIPPED),
        List.of(Optional.of((short) 1), Optional.empty()),
        Map.of(LocalDate.of(2000, 1, 1), Arrays.asList((byte) 1, null)),
        Map.of(item, 7),
        new Pair<>("first", item),
        URI.create("urn:isbn:1"),
        List.of(new Shape.Circle(2), new Shape.Point()));
  }

  public static Everything empty() {
    return new Everything(
        false,
        (byte) 0,
        (short) 0,
        0,
        0,
        0,
        0,
        ' ',
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        Optional.empty(),
        OptionalInt.empty(),
        OptionalLong.empty(),
        OptionalDouble.empty(),
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null);
  }
}
