package dev.structwright.internal.core.schema;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.jspecify.annotations.Nullable;

/**
 * The value of a {@code @WhenMissing}, or a part of it, which the processor has checked.
 *
 * @param text a scalar as the JDK spells it, with Base64 for bytes. It is null for any other value.
 * @param parts a struct's fields, an array's elements, or a map's keys and values in turn. It is
 *     null for any other value.
 */
public record DefaultValue(@Nullable String text, @Nullable List<DefaultValue> parts) {

  public static final DefaultValue NULL = new DefaultValue(null, null);

  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.ofEntries(
          Map.entry(Boolean.class, Boolean::valueOf),
          Map.entry(Byte.class, Byte::valueOf),
          Map.entry(Short.class, Short::valueOf),
          Map.entry(Integer.class, Integer::valueOf),
          Map.entry(Long.class, Long::valueOf),
          Map.entry(Float.class, Float::valueOf),
          Map.entry(Double.class, Double::valueOf),
          Map.entry(String.class, String::valueOf),
          Map.entry(byte[].class, Base64.getDecoder()::decode),
          Map.entry(LocalDate.class, LocalDate::parse),
          Map.entry(Instant.class, Instant::parse),
          Map.entry(LocalDateTime.class, LocalDateTime::parse),
          Map.entry(Duration.class, Duration::parse),
          Map.entry(Period.class, Period::parse));

  /** Takes the form in generated code: null, a string, or an array of these forms. */
  public static DefaultValue of(@Nullable Object written) {
    return written instanceof Object[] parts
        ? new DefaultValue(null, Arrays.stream(parts).map(DefaultValue::of).toList())
        : new DefaultValue((String) written, null);
  }

  /** Returns this scalar in the usual Java class of its column, or null for the null value. */
  public @Nullable Object scalar(DataType column) {
    if (text == null) {
      return null;
    }
    return column instanceof DecimalType
        ? new BigDecimal(text)
        : Objects.requireNonNull(PARSERS.get(TypeTable.javaTypeOf(column))).apply(text);
  }
}
