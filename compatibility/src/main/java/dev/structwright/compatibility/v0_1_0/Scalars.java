package dev.structwright.compatibility.v0_1_0;

import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;

/** Every type that fills one plain column, under the default nullability. */
@SparkSchema
record Scalars(
    boolean flag,
    byte tiny,
    short small,
    int whole,
    long big,
    float single,
    double real,
    char letter,
    Boolean boxedFlag,
    Byte boxedTiny,
    Short boxedSmall,
    Integer boxedWhole,
    Long boxedBig,
    Float boxedSingle,
    Double boxedReal,
    Character boxedLetter,
    String text,
    UUID uuid,
    Colour colour,
    BigDecimal decimal,
    @Precision(value = 6, scale = 2) BigDecimal price,
    BigInteger huge,
    LocalDate date,
    Date sqlDate,
    Instant instant,
    Timestamp sqlTime,
    LocalDateTime local,
    Duration duration,
    Period period,
    Optional<String> note,
    OptionalInt count,
    OptionalLong total,
    OptionalDouble mean) {
  enum Colour {
    RED,
    GREEN
  }

  static final List<Scalars> ROWS =
      List.of(
          new Scalars(
              true,
              Byte.MIN_VALUE,
              Short.MAX_VALUE,
              -3,
              Long.MAX_VALUE,
              1.5f,
              0.1,
              'é',
              false,
              (byte) 5,
              (short) 6,
              7,
              8L,
              -9.25f,
              1e300,
              'z',
              "naïve, 日本",
              UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
              Colour.GREEN,
              new BigDecimal("1.000000000000000001"),
              new BigDecimal("1234.56"),
              BigInteger.TEN.pow(30),
              LocalDate.of(2024, 2, 29),
              Date.valueOf("1999-12-31"),
              Instant.parse("2024-03-01T10:15:30.123Z"),
              Timestamp.valueOf("2001-02-03 04:05:06.789"),
              LocalDateTime.parse("2020-06-07T08:09:10.111"),
              Duration.ofSeconds(93_784),
              Period.of(1, 2, 0),
              Optional.of("noted"),
              OptionalInt.of(10),
              OptionalLong.of(11),
              OptionalDouble.of(12.5)),
          new Scalars(
              false,
              (byte) 0,
              (short) 0,
              0,
              0,
              0,
              0,
              'a',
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
              OptionalDouble.empty()));
}
