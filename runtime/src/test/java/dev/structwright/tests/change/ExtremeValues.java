package dev.structwright.tests.change;

import dev.structwright.internal.core.schema.FlatPart;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.MappingType;
import dev.structwright.internal.encode.RecordType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.SequenceType;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.ValueType;
import dev.structwright.internal.encode.WrapperType;
import dev.structwright.record.RecordSchema;
import java.lang.reflect.Constructor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.apache.spark.sql.types.StructField;

/**
 * Makes values of any record, with nulls wherever it allows them, every constant and the ends of
 * each range.
 */
final class ExtremeValues {
  private static final BigInteger NINES = BigInteger.TEN.pow(38).subtract(BigInteger.ONE);
  private static final Map<Class<?>, List<?>> SCALARS =
      Map.ofEntries(
          Map.entry(Boolean.class, List.of(true, false)),
          Map.entry(Byte.class, List.of(Byte.MIN_VALUE, Byte.MAX_VALUE)),
          Map.entry(Short.class, List.of(Short.MIN_VALUE, Short.MAX_VALUE)),
          Map.entry(Integer.class, List.of(Integer.MIN_VALUE, 0, Integer.MAX_VALUE)),
          Map.entry(Long.class, List.of(Long.MIN_VALUE, Long.MAX_VALUE)),
          Map.entry(Float.class, List.of(Float.NaN, Float.MIN_VALUE, -Float.MAX_VALUE)),
          Map.entry(
              Double.class, List.of(Double.NEGATIVE_INFINITY, Double.MIN_VALUE, Double.MAX_VALUE)),
          Map.entry(BigInteger.class, List.of(NINES, NINES.negate())),
          Map.entry(BigDecimal.class, List.of(new BigDecimal(NINES, 18), new BigDecimal("-1E-18"))),
          Map.entry(String.class, List.of("", "A", "any \"text\"\n😀")),
          Map.entry(Character.class, List.of('A', 'é', '\0')),
          Map.entry(Year.class, List.of(Year.of(Year.MIN_VALUE), Year.of(Year.MAX_VALUE))),
          Map.entry(LocalTime.class, List.of(LocalTime.MIN, LocalTime.MAX)),
          Map.entry(YearMonth.class, List.of(YearMonth.of(-1, 1), YearMonth.of(10_000, 12))),
          Map.entry(ZoneId.class, List.of(ZoneId.of("Europe/Oslo"), ZoneId.of("-03:30"))),
          Map.entry(
              Currency.class, List.of(Currency.getInstance("EUR"), Currency.getInstance("XXX"))),
          Map.entry(
              OffsetDateTime.class,
              List.of(
                  OffsetDateTime.parse("0001-01-01T00:00+18:00"),
                  OffsetDateTime.parse("9999-12-31T00:00Z"))),
          Map.entry(
              ZonedDateTime.class,
              List.of(
                  ZonedDateTime.parse("0001-01-01T00:00Z"),
                  ZonedDateTime.parse("2024-10-27T02:30+02:00[Europe/Oslo]"))),
          Map.entry(UUID.class, List.of(new UUID(0, 0), new UUID(-1, -1))),
          Map.entry(LocalDate.class, List.of(LocalDate.of(1, 1, 1), LocalDate.of(9999, 12, 31))),
          Map.entry(
              LocalDateTime.class,
              List.of(LocalDateTime.of(1, 1, 1, 0, 0), LocalDateTime.of(9999, 12, 31, 23, 59))),
          Map.entry(
              Instant.class,
              List.of(Instant.ofEpochSecond(-1, 1000), Instant.parse("9999-12-31T00:00:00Z"))));

  private final Random random = new Random(1);
  private double nullShare;

  private ExtremeValues() {}

  /** Some of the values have no null, some nothing else, and the rest every mixture. */
  static List<Object> of(RecordSchema<?> schema, int count) {
    ExtremeValues maker = new ExtremeValues();
    List<Object> values = new ArrayList<>();
    try {
      var type = RecordSchema.class.getDeclaredField("type");
      type.setAccessible(true);
      for (int i = 0; i < count; i++) {
        maker.nullShare = i % 6 / 5.0;
        values.add(maker.value((RecordType<?>) type.get(schema), null));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(schema.toString(), e);
    }
    return values;
  }

  private Object slot(Slot<?> slot, FlatPart part) throws ReflectiveOperationException {
    return slot.columnNullable() && random.nextDouble() < nullShare
        ? slot.type().empty(slot.nullable(), "")
        : value(slot.type(), part);
  }

  /** Takes the part that the value is in the flat layout, if it is one. */
  private Object value(ValueType<?> type, FlatPart part) throws ReflectiveOperationException {
    List<FlatPart> parts = part == null ? List.of() : part.parts();
    if (type instanceof WrapperType<?, ?> wrapper) {
      return wrap(wrapper, value(wrapper.stored(), part));
    }
    if (type instanceof RecordType<?> record) {
      return record(
          record,
          parts.isEmpty() ? record.shape().fields().stream().map(FlatPart::of).toList() : parts);
    }
    if (type instanceof SequenceType<?, ?> list) {
      return list(list, parts);
    }
    if (type instanceof MappingType<?, ?> map) {
      return parts.isEmpty() ? map(map) : flattenedMap(map, part);
    }
    return type instanceof EnumType<?> constants
        ? pick(List.of(constants.enumClass().getEnumConstants()))
        : pick(SCALARS.get(((ScalarType<?>) type).entry().javaType()));
  }

  private Object record(RecordType<?> record, List<FlatPart> parts)
      throws ReflectiveOperationException {
    if (record.isSealed()) {
      ValueType<?> chosen = pick(record.components()).slot().type();
      return chosen instanceof WrapperType<?, ?> marker ? wrap(marker, true) : value(chosen, null);
    }
    Object[] components = new Object[parts.size()];
    for (int i = 0; i < components.length; i++) {
      components[i] = slot(record.components().get(i).slot(), parts.get(i));
    }
    Constructor<?> canonical = record.recordClass().getDeclaredConstructors()[0];
    canonical.setAccessible(true);
    return canonical.newInstance(components);
  }

  @SuppressWarnings("unchecked") // The elements are made from the list's own slot.
  private <E> Object list(SequenceType<?, E> list, List<FlatPart> slots)
      throws ReflectiveOperationException {
    int size =
        slots.isEmpty()
            ? random.nextInt(3)
            : mayBeLeftOut(slots.get(0)) ? random.nextInt(slots.size() + 1) : slots.size();
    List<E> elements = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      elements.add((E) slot(list.element(), slots.isEmpty() ? null : slots.get(i)));
    }
    return list.create(elements);
  }

  private Object map(MappingType<?, ?> map) throws ReflectiveOperationException {
    Map<Object, Object> entries = new LinkedHashMap<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      entries.put(slot(map.key(), null), slot(map.value(), null));
    }
    return entries;
  }

  private Object flattenedMap(MappingType<?, ?> map, FlatPart part)
      throws ReflectiveOperationException {
    Map<Object, Object> entries = new LinkedHashMap<>();
    List<FlatPart> slots = part.parts();
    for (int i = 0; i < slots.size(); i++) {
      if (!mayBeLeftOut(slots.get(i)) || random.nextDouble() >= nullShare) {
        entries.put(part.spread().slots().get(i), slot(map.value(), slots.get(i)));
      }
    }
    return entries;
  }

  private static boolean mayBeLeftOut(FlatPart slot) {
    return slot.columns().stream().allMatch(StructField::nullable);
  }

  @SuppressWarnings("unchecked") // The content is made from the wrapper's own stored type.
  private static <B> Object wrap(WrapperType<?, B> wrapper, Object content) {
    return wrapper.from((B) content, "");
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
