package dev.structwright.internal.core.schema;

import static dev.structwright.internal.core.schema.ScalarEntry.Trait.KEEPS_VALUES_APART;
import static dev.structwright.internal.core.schema.ScalarEntry.Trait.READS_EVERY_VALUE;

import dev.structwright.ValueException;
import dev.structwright.internal.core.schema.ScalarEntry.Converter;
import dev.structwright.internal.core.schema.ScalarEntry.TextForm;
import dev.structwright.internal.core.schema.ScalarEntry.Trait;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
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
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/**
 * Every scalar Java type that a record can have. The encoder, the readers and {@code toJava} all
 * work from this table. Stored data depends on it, so an entry's column type never changes.
 */
public final class TypeTable {
  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  /** Where several entries have one column type, {@code toJava} takes the first. */
  public static final List<ScalarEntry<?, ?>> ENTRIES =
      List.of(
          primitive(Boolean.class, DataTypes.BooleanType, TextForm.BOOLEAN),
          primitive(Byte.class, DataTypes.ByteType, TextForm.WHOLE),
          primitive(Short.class, DataTypes.ShortType, TextForm.WHOLE),
          primitive(Integer.class, DataTypes.IntegerType, TextForm.WHOLE),
          primitive(Long.class, DataTypes.LongType, TextForm.WHOLE),
          primitive(Float.class, DataTypes.FloatType, TextForm.FLOATING),
          primitive(Double.class, DataTypes.DoubleType, TextForm.FLOATING),
          plain(String.class, DataTypes.StringType, TextForm.TEXT, KEEPS_VALUES_APART),
          plain(byte[].class, DataTypes.BinaryType, TextForm.BINARY, READS_EVERY_VALUE),
          text(Character.class, TextForm.TEXT, TypeTable::character),
          text(UUID.class, TextForm.UUID, TypeTable::uuid),
          number(
              BigInteger.class,
              new DecimalType(38, 0),
              TextForm.DECIMAL,
              BigDecimal.class,
              (whole, path) -> new BigDecimal(whole),
              BigDecimal::toBigInteger),
          number(
              LocalDate.class,
              DataTypes.DateType,
              TextForm.DATE,
              Integer.class,
              Times::days,
              days -> LocalDate.ofEpochDay(days)),
          number(
              Instant.class,
              DataTypes.TimestampType,
              TextForm.TIMESTAMP,
              Long.class,
              Times::micros,
              Times::instant),
          number(
              LocalDateTime.class,
              DataTypes.TimestampNTZType,
              TextForm.TIMESTAMP,
              Long.class,
              Times::micros,
              Times::dateTime),
          number(
              Duration.class,
              DataTypes.createDayTimeIntervalType(),
              TextForm.SPAN,
              Long.class,
              Times::micros,
              Times::duration),
          number(
              Period.class,
              DataTypes.createYearMonthIntervalType(),
              TextForm.SPAN,
              Integer.class,
              Times::months,
              months -> Period.ofMonths(months).normalized()),
          // These two use the Julian calendar before 1582, and only Spark itself knows how to
          // convert that.
          plain(java.sql.Date.class, DataTypes.DateType, TextForm.DATE),
          plain(java.sql.Timestamp.class, DataTypes.TimestampType, TextForm.TIMESTAMP),
          number(
              OffsetDateTime.class,
              DataTypes.TimestampType,
              TextForm.TIMESTAMP,
              Long.class,
              (time, path) -> Times.micros(time.toInstant(), path),
              micros -> Times.instant(micros).atOffset(ZoneOffset.UTC)),
          number(
              ZonedDateTime.class,
              DataTypes.TimestampType,
              TextForm.TIMESTAMP,
              Long.class,
              (time, path) -> Times.micros(time.toInstant(), path),
              micros -> Times.instant(micros).atZone(ZoneOffset.UTC)),
          text(LocalTime.class, TextForm.TIME_OF_DAY, StandardTexts::time),
          text(
              YearMonth.class,
              TextForm.STANDARD,
              (month, path) -> StandardTexts.text(month),
              StandardTexts::month),
          text(ZoneId.class, TextForm.STANDARD, StandardTexts::zone),
          text(URI.class, TextForm.TEXT, StandardTexts::uri),
          text(Locale.class, TextForm.LOCALE, StandardTexts::text, StandardTexts::locale),
          text(Currency.class, TextForm.CODE, StandardTexts::currency),
          new ScalarEntry<>(
              Year.class,
              DataTypes.IntegerType,
              Integer.class,
              (year, path) -> year.getValue(),
              Times::year,
              TextForm.WHOLE,
              Set.of()));

  private TypeTable() {}

  /** Returns the entry of a type that the processor has accepted. */
  @SuppressWarnings("unchecked") // The entry has that very class.
  public static <T> ScalarEntry<T, ?> of(Class<T> javaType) {
    for (ScalarEntry<?, ?> entry : ENTRIES) {
      if (entry.javaType() == javaType) {
        return (ScalarEntry<T, ?>) entry;
      }
    }
    throw new LinkageError(
        "This runtime does not know " + javaType + ". Use the processor's version of it.");
  }

  /** Returns the entry of {@code BigDecimal}, which is the one type with parameters. */
  public static ScalarEntry<BigDecimal, ?> decimal(int precision, int scale) {
    return plain(
        BigDecimal.class, new DecimalType(precision, scale), TextForm.DECIMAL, READS_EVERY_VALUE);
  }

  /** Returns the usual Java type for a column, or null if there is none. */
  public static @Nullable Class<?> javaTypeOf(DataType column) {
    return ENTRIES.stream()
        .filter(entry -> entry.column().equals(column))
        .findFirst()
        .map(ScalarEntry::javaType)
        .orElse(null);
  }

  private static <T> ScalarEntry<T, T> primitive(Class<T> box, DataType column, TextForm form) {
    return plain(box, column, form, KEEPS_VALUES_APART, READS_EVERY_VALUE);
  }

  /** Returns the entry of a type that back ends handle as it is. */
  private static <T> ScalarEntry<T, T> plain(
      Class<T> type, DataType column, TextForm form, Trait... traits) {
    return new ScalarEntry<>(
        type, column, type, (value, path) -> value, (value, path) -> value, form, Set.of(traits));
  }

  /** Returns the entry of a type that is stored as its {@code toString()}. */
  private static <T> ScalarEntry<T, String> text(
      Class<T> type, TextForm form, Converter<String, T> parse) {
    return text(type, form, (value, path) -> value.toString(), parse);
  }

  private static <T> ScalarEntry<T, String> text(
      Class<T> type, TextForm form, Converter<T, String> print, Converter<String, T> parse) {
    return new ScalarEntry<>(
        type, DataTypes.StringType, String.class, print, parse, form, Set.of());
  }

  /**
   * Returns the entry of a type that is stored as a number, and has a value for every such number.
   */
  private static <T, S> ScalarEntry<T, S> number(
      Class<T> type,
      DataType column,
      TextForm form,
      Class<S> storedAs,
      Converter<T, S> to,
      Function<S, T> from) {
    return new ScalarEntry<>(
        type,
        column,
        storedAs,
        to,
        (stored, path) -> from.apply(stored),
        form,
        Set.of(READS_EVERY_VALUE));
  }

  public static char character(String text, String path) {
    if (text.length() != 1) {
      throw new ValueException(
          path, "'" + text + "' is not one char. Declare the component as String.");
    }
    return text.charAt(0);
  }

  /**
   * Checks the form first, because the JDK also takes shortened forms and cuts off what is too
   * long.
   */
  private static UUID uuid(String text, String path) {
    if (!UUID_FORM.matcher(text).matches()) {
      throw new ValueException(
          path,
          "'"
              + text
              + "' is not a UUID of 8-4-4-4-12 hex digits. Mend it, or declare the component as String.");
    }
    return UUID.fromString(text);
  }
}
