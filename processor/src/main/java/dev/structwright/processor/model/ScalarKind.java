package dev.structwright.processor.model;

import com.palantir.javapoet.TypeName;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The types that need no parameters. The runtime's {@code TypeTable} has an entry for each, and a
 * test holds the two together.
 */
public enum ScalarKind {
  BOOLEAN(Boolean.class),
  BYTE(Byte.class),
  SHORT(Short.class),
  INT(Integer.class),
  LONG(Long.class),
  FLOAT(Float.class),
  DOUBLE(Double.class),
  CHAR(Character.class),
  STRING(String.class),
  BINARY(byte[].class),
  BIG_INTEGER(BigInteger.class),
  UUID(java.util.UUID.class),
  LOCAL_DATE(LocalDate.class),
  INSTANT(Instant.class),
  LOCAL_DATE_TIME(LocalDateTime.class),
  DURATION(Duration.class),
  PERIOD(Period.class),
  SQL_DATE("java.sql.Date"),
  SQL_TIMESTAMP("java.sql.Timestamp"),
  OFFSET_DATE_TIME(OffsetDateTime.class),
  ZONED_DATE_TIME(ZonedDateTime.class),
  LOCAL_TIME(LocalTime.class),
  YEAR_MONTH(YearMonth.class),
  ZONE_ID(ZoneId.class),
  URI(java.net.URI.class),
  LOCALE(Locale.class),
  CURRENCY(Currency.class),
  YEAR(Year.class);

  private static final Map<String, ScalarKind> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toMap(kind -> kind.javaName, kind -> kind));

  private final String javaName;

  ScalarKind(Class<?> type) {
    this(type.getCanonicalName());
  }

  ScalarKind(String javaName) {
    this.javaName = javaName;
  }

  /** Returns the canonical name of the class. */
  public String javaName() {
    return javaName;
  }

  /** Returns the kind of {@code type} or of its box, or null. */
  public static @Nullable ScalarKind of(TypeName type) {
    return BY_NAME.get(type.box().toString());
  }
}
