package dev.structwright.tests.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.annotations.Precision;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.internal.classic.encode.RowDecoder;
import dev.structwright.internal.files.BadRow;
import dev.structwright.internal.files.ReadFlag;
import dev.structwright.internal.files.ReadSettings;
import dev.structwright.internal.files.SparkOptions;
import dev.structwright.internal.files.Target;
import dev.structwright.internal.files.value.Cell;
import dev.structwright.internal.files.value.CellIndex;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How single values may be written. */
class SpellingsTest {
  @SparkSchema
  record Kinds(
      Byte tiny,
      Integer whole,
      Long big,
      Float single,
      Double real,
      @Precision(value = 6, scale = 2) BigDecimal money,
      Boolean truth,
      LocalDate day,
      Instant instant,
      LocalDateTime local,
      Duration span,
      Period period) {}

  /** Returns the component that {@code text} gives, or the reason why it gives none. */
  private static String read(String column, String option, String text) {
    ReadSettings settings = SparkOptions.set(ReadSettings.DEFAULTS, "timeZone", "Europe/Berlin");
    if (option != null) {
      String[] sides = option.split("=", 2);
      settings =
          sides.length == 1
              ? settings.with(ReadFlag.valueOf(option))
              : SparkOptions.set(settings, sides[0], sides[1]);
    }
    Target target = Targets.of(SpellingsTest_KindsSchema.class, "KindsType", settings);
    CellIndex columns = new CellIndex(target);
    Cell cell = columns.find(column);
    Object[] values = columns.newValues();
    byte[] bytes = Saved.utf8(text);
    try {
      values[cell.index()] = cell.parser().read(bytes, 0, bytes.length);
    } catch (BadRow e) {
      return "refused: " + e.reason();
    }
    return String.valueOf(
        target
            .record()
            .type()
            .get(new RowDecoder(target.record()).decode(columns.row(values)), cell.index()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      tiny||-128|-128
      whole||+007|7
      whole||12.0|12
      whole||1.2e3|1200
      whole||1,234,567|1234567
      whole||1 234|1234
      whole|DECIMAL_POINT|1,234|1234
      whole|DECIMAL_POINT|1.000|1
      whole|DECIMAL_COMMA|1.000|1000
      big||-9223372036854775808|-9223372036854775808
      big||9007199254740993.0|9007199254740993
      real||1,234.5|1234.5
      real||1'234.5|1234.5
      real||1.234|1.234
      real||-0|-0.0
      real||NaN|NaN
      real||-inf|-Infinity
      real|DECIMAL_COMMA|1.234,5|1234.5
      real|DECIMAL_COMMA|1,234|1.234
      single||0.1|0.1
      money||1234.500|1234.50
      truth||TRUE|true
      day||2024.1.31|2024-01-31
      day||31-JAN-2024|2024-01-31
      day||January 31, 2024|2024-01-31
      day||31/01/2024|2024-01-31
      day||1/31/2024|2024-01-31
      day||20240131|2024-01-31
      day||2024-01-31 00:00:00|2024-01-31
      day||1500-03-01|1500-03-01
      day|dateFormat=MM/dd/yyyy|3/4/2024|2024-03-04
      day|dateFormat=yyyy-dd-MM|2024-01-02|2024-02-01
          instant|dateFormat=yyyy/MM/dd|2024-01-02T10:00:00Z|2024-01-02T10:00:00Z
      instant||2024-01-31 10:15:30|2024-01-31T09:15:30Z
      instant||2024-07-01T10:15|2024-07-01T08:15:00Z
      instant||2024-01-31|2024-01-30T23:00:00Z
      instant||1969-12-31T23:59:59.1234567-05:30|1970-01-01T05:29:59.123456Z
      instant||2024-01-31T10:15:30+0100|2024-01-31T09:15:30Z
      instant||31 Jan 2024 12:05 AM UTC|2024-01-31T00:05:00Z
      instant|dateFormat=dd.MM.yyyy|03.04.2024 10:00|2024-04-03T08:00:00Z
      instant|timestampFormat=yyyyMMddHHmm VV|202401311000 Asia/Tokyo|2024-01-31T01:00:00Z
      local||2024-03-31T02:30:00|2024-03-31T02:30
      span||-1:30:00.5|PT-1H-30M-0.5S
      span||P1DT2H|PT26H
      period||P14M|P1Y2M
      whole||－１２|-12
      real||１，２３４．５|1234.5
      truth||ＴＲＵＥ|true
      day||２０２４／０１／３１|2024-01-31
      day|dateFormat=yyyy年M月d日（E）|２０２４年１月３１日（Wed）|2024-01-31
      day|dateFormat=dd/MM/yyyy|０３／０４／２０２４|2024-04-03
      instant||２０２４-01-31 １０：１５|2024-01-31T09:15:00Z
      span||１：３０：００|PT1H30M
      instant|timestampFormat=yyyy-MM-dd HH:mm z|2024-07-01 12:00 EST|2024-07-01T17:00:00Z
      instant|timestampFormat=yyyy-MM-dd HH:mm z|2024-01-01 12:00 pdt|2024-01-01T19:00:00Z
      instant|timestampFormat=yyyy-MM-dd HH:mm z|2024-10-27 02:30 CEST|2024-10-27T00:30:00Z
      instant|timestampFormat=yyyy-MM-dd HH:mm z|2024-07-01 12:00 CET|2024-07-01T11:00:00Z
      instant|timestampFormat=yyyy-MM-dd HH:mm z|2024-07-01 12:00 JST|2024-07-01T03:00:00Z
      instant|timestampFormat=yyyy-MM-dd HH:mm z|2024-07-01 12:00 GMT|2024-07-01T12:00:00Z
      instant|timestampFormat=yyyy-MM-dd HH:mm z|2024-07-01 12:00 GMT+02:00|2024-07-01T10:00:00Z
      instant|timestampFormat=yyyy-MM-dd HH:mm z|2024-07-01 12:00 America/New_York|2024-07-01T16:00:00Z
      instant|timestampFormat=yyyy-MM-dd HH:mm zzzz|2024-07-01 12:00 Eastern Standard Time|2024-07-01T17:00:00Z
      """)
  void aValueWithOneReadingIsRead(String column, String option, String text, String expected) {
    assertThat(read(column, option, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      tiny||128|overflows
      big||9223372036854775808|BigInteger
      whole||1e999999999|overflows
      whole||1e-999999999|not a whole number
      whole||1e99999999999|exponent
      whole||12.5|not a whole number
      whole||1.000|decimalPoint()
      whole||-|nullValues("-")
      whole||NaN|not a number
      real||1,234|decimalComma()
      real||12,5|decimalComma()
      real|DECIMAL_COMMA|1.5|leave out decimalComma()
      real||1e999|overflows
      real||1e-999|too small
      real||1d|not a number
      real||0x1p3|not a number
      real||1 2|not a number
      real||12 kg|not a number
      single||1e39|overflows a float
      money||1.005|rounded
      money||10000|too many digits
      truth||maybe|true or false
      day||03.04.2024|dateFormat("dd.MM.yyyy")
      day||31/01/24|dateFormat
      day||45322|dateFormat
      day||2023-02-29|exists
      day||2024-01-31 10:00|time of day
      day|dateFormat=dd/MM/yyyy|01/31/2024|does not match
      day|dateFormat=dd/MM/yyyy|31/02/2024|does not match
          day|dateFormat=yyyy-dd-MM|2024-01-31|does not match
          real||(19.99)|@Convert
      day|dateFormat=dd/mm/yyyy|03/04/2024|does not match
      instant||1706696130|timestampFormat
      instant||2024-01-31 10:15:30 CST|timestampFormat
      instant||2024-03-31 02:30:00|never occurred
      instant||2024-10-27 02:30:00|occurred twice
      instant|timestampFormat=dd/MM/yyyy hh:mm|03/04/2024 10:00|does not match
      local||2024-01-31T10:15:30Z|time zone
      span||90|duration
      real||１，２３４|decimalComma()
      whole||1²|not a number
      instant|timestampFormat=yyyy-MM-dd HH:mm z|2024-07-01 12:00 CST|more than one offset
      instant|timestampFormat=yyyy-MM-dd HH:mm z|2024-07-01 12:00 IST|timeZone
      span||INTERVAL soon|duration
      period||P1M3D|has days
      """)
  void anyOtherIsRefusedWithItsRemedy(String column, String option, String text, String remedy) {
    assertThat(read(column, option, text)).startsWith("refused: ").contains(text, remedy);
  }

  @Test
  void floatingNumbersRoundAsJavasDo() {
    CellIndex columns =
        new CellIndex(
            Targets.of(SpellingsTest_KindsSchema.class, "KindsType", ReadSettings.DEFAULTS));
    Random random = new Random(7);
    for (int i = 0; i < 50_000; i++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
              .toPlainString();
      byte[] bytes = Saved.utf8(text);
      assertThat(columns.find("real").parser().read(bytes, 0, bytes.length))
          .isEqualTo(Double.valueOf(text));
      assertThat(columns.find("single").parser().read(bytes, 0, bytes.length))
          .isEqualTo(Float.valueOf(text));
    }
  }
}
