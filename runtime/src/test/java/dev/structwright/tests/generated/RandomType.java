package dev.structwright.tests.generated;

import java.util.Random;

/**
 * A Java type, with a way to write its values as source.
 *
 * @param hashable whether equal values are {@code equals}, as keys and a set's elements must be
 */
record RandomType(String name, Kind kind, boolean hashable, Values values) {
  enum Kind {
    PRIMITIVE,
    SCALAR,
    OPTIONAL,
    STRUCT,
    CONTAINER
  }

  interface Values {
    /** With {@code dense}, the value holds no null, so that flattening it loses nothing. */
    String next(boolean dense);
  }

  static RandomType scalar(Random random, boolean primitiveAllowed) {
    String[][] table = {
      {"boolean", "Boolean", "true", "false"},
      {"byte", "Byte", "Byte.MIN_VALUE", "(byte) 7"},
      {"short", "Short", "Short.MAX_VALUE", "(short) -1"},
      {"int", "Integer", "Integer.MIN_VALUE", "0", "42"},
      {"long", "Long", "Long.MAX_VALUE", "-1L"},
      {"float", "Float", "Float.NaN", "1.5f", "Float.MIN_VALUE"},
      {"double", "Double", "Double.NEGATIVE_INFINITY", "0.1", "Double.NaN"},
      {"char", "Character", "'a'", "'é'", "'\\0'"},
      {"", "String", "\"\"", "\"eight ch\"", "\"😀 \\n\\\"\"", "\"x\".repeat(300)"},
      {"", "byte[]", "new byte[0]", "new byte[] {1, -1, 0}"},
      {
        "",
        "BigDecimal",
        "BigDecimal.ZERO.setScale(18)",
        "new BigDecimal(\"-99999999999999999999.000000000000000001\")"
      },
      {
        "",
        "BigInteger",
        "BigInteger.ONE",
        "BigInteger.TEN.pow(38).subtract(BigInteger.ONE).negate()"
      },
      {"", "UUID", "new UUID(-1, 5)", "new UUID(0, 0)"},
      {"", "DayOfWeek", "DayOfWeek.MONDAY", "DayOfWeek.SUNDAY"},
      {"", "LocalDate", "LocalDate.of(1600, 2, 29)", "LocalDate.of(9999, 12, 31)"},
      {"", "Instant", "Instant.ofEpochSecond(-1, 1000)", "Instant.parse(\"2262-04-12T00:00:00Z\")"},
      {
        "",
        "LocalDateTime",
        "LocalDateTime.of(1969, 12, 31, 23, 59, 59, 999999000)",
        "LocalDateTime.of(2024, 3, 31, 2, 30)"
      },
      {"", "Duration", "Duration.ofNanos(-1000)", "Duration.ofDays(100000)"},
      {"", "Period", "Period.ZERO", "Period.of(-2, -11, 0)"},
      {
        "",
        "java.sql.Date",
        "java.sql.Date.valueOf(\"1969-12-31\")",
        "java.sql.Date.valueOf(\"2024-02-29\")"
      },
      {
        "",
        "java.sql.Timestamp",
        "new java.sql.Timestamp(-1)",
        "new java.sql.Timestamp(1700000000123L)"
      },
      {
        "",
        "OffsetDateTime",
        "OffsetDateTime.parse(\"1969-12-31T23:59:59.999999Z\")",
        "OffsetDateTime.parse(\"2024-03-31T02:30Z\")"
      },
      {
        "",
        "ZonedDateTime",
        "ZonedDateTime.parse(\"1900-01-01T00:00Z\")",
        "ZonedDateTime.parse(\"9999-12-31T23:59Z\")"
      },
      {"", "LocalTime", "LocalTime.MIDNIGHT", "LocalTime.MAX"},
      {"", "YearMonth", "YearMonth.of(2024, 2)", "YearMonth.of(10000, 12)", "YearMonth.of(-1, 1)"},
      {"", "ZoneId", "ZoneId.of(\"Europe/Oslo\")", "ZoneId.of(\"-03:30\")"},
      {"", "java.net.URI", "java.net.URI.create(\"\")", "java.net.URI.create(\"urn:é?a=%20#b\")"},
      {"", "Locale", "Locale.ROOT", "Locale.forLanguageTag(\"zh-Hant-TW-u-ca-roc\")"},
      {"", "Currency", "Currency.getInstance(\"EUR\")", "Currency.getInstance(\"XXX\")"},
      {"", "Year", "Year.of(Year.MIN_VALUE)", "Year.of(2024)"}
    };
    String[] row = table[random.nextInt(table.length)];
    boolean primitive = primitiveAllowed && !row[0].isEmpty() && random.nextBoolean();
    return new RandomType(
        row[primitive ? 0 : 1],
        primitive ? Kind.PRIMITIVE : Kind.SCALAR,
        !row[1].equals("byte[]"),
        dense -> row[2 + random.nextInt(row.length - 2)]);
  }
}
