package dev.structwright.internal.encode;

import dev.structwright.internal.core.schema.DefaultValue;
import dev.structwright.internal.core.schema.FieldShape;
import dev.structwright.internal.core.schema.Spread;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.types.ByteType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.ShortType;
import org.jspecify.annotations.Nullable;

/** One component of a record, as its annotations describe it. */
public final class Component {
  private final FieldShape field;
  private final Slot<?> slot;

  private final Accessor<?> accessor;

  private Component(FieldShape field, Slot<?> slot, Accessor<?> accessor) {
    this.field = field;
    this.slot = slot;
    this.accessor = accessor;
  }

  /** Returns a component whose column is {@code name}. */
  public static <T> Component of(String name, Accessor<T> accessor, Slot<?> slot) {
    return new Component(
        new FieldShape(name, slot.type().shape(), slot.columnNullable(), Metadata.empty(), null),
        slot,
        accessor);
  }

  /** Returns a {@code boolean} component. */
  public static <T> Component truth(String name, Accessor.Truth<T> accessor, Slot<?> slot) {
    return of(name, accessor, slot);
  }

  /** Returns a {@code byte}, {@code short}, {@code int} or {@code long} component. */
  public static <T> Component whole(String name, Accessor.Whole<T> accessor, Slot<?> slot) {
    return of(name, accessor, slot);
  }

  /** Returns a {@code float} or {@code double} component. */
  public static <T> Component floating(String name, Accessor.Floating<T> accessor, Slot<?> slot) {
    return of(name, accessor, slot);
  }

  @SuppressWarnings("unchecked") // Spark hands over records as objects.
  public Accessor<Object> accessor() {
    return (Accessor<Object>) accessor;
  }

  /** Returns this component of {@code record}, a primitive in its own kind of box. */
  @Nullable Object get(Object record) {
    Object value = accessor().get(record);
    DataType type = field.shape().nested();
    if (accessor instanceof Accessor.Whole && value instanceof Long whole) {
      if (type instanceof IntegerType) {
        return whole.intValue();
      }
      if (type instanceof ShortType) {
        return whole.shortValue();
      }
      if (type instanceof ByteType) {
        return whole.byteValue();
      }
    }
    if (type instanceof FloatType
        && accessor instanceof Accessor.Floating
        && value instanceof Double wide) {
      return wide.floatValue();
    }
    return value;
  }

  public Component meta(String key, String value) {
    return with(metadata().putString(key, value));
  }

  public Component meta(String key, long value) {
    return with(metadata().putLong(key, value));
  }

  public Component meta(String key, double value) {
    return with(metadata().putDouble(key, value));
  }

  public Component meta(String key, boolean value) {
    return with(metadata().putBoolean(key, value));
  }

  public Component metaJson(String json) {
    return with(metadata().withMetadata(Metadata.fromJson(json)));
  }

  /** Flattens a record. The prefix ends with its separator, or is empty. */
  public Component flatten(String prefix) {
    return with(new Spread(prefix, "", List.of()));
  }

  /** Flattens a list or an array. */
  public Component flattenTimes(String prefix, String separator, int times) {
    return with(
        new Spread(
            prefix, separator, IntStream.range(0, times).mapToObj(Integer::toString).toList()));
  }

  /** Flattens a map. */
  public Component flattenKeys(String prefix, String separator, String... keys) {
    return with(new Spread(prefix, separator, List.of(keys)));
  }

  /** Gives the names that the column had before. */
  public Component formerly(String... names) {
    return with(
        field.metadata(), field.spread(), List.of(names), field.aliases(), field.whenMissing());
  }

  /** Gives the prefixes that the columns had before. The component must be flattened already. */
  public Component formerPrefixes(String... prefixes) {
    Spread spread = Objects.requireNonNull(field.spread());
    return with(
        new Spread(
            spread.prefix(), spread.separator(), spread.slots(), List.of(prefixes), Set.of()));
  }

  /** Adds Jackson's names after the former ones. */
  public Component aliases(String... names) {
    return with(
        field.metadata(),
        field.spread(),
        joined(field.formerNames(), names),
        Set.of(names),
        field.whenMissing());
  }

  /** Adds the prefixes that Jackson's names give after the former ones. */
  public Component aliasPrefixes(String... prefixes) {
    Spread spread = Objects.requireNonNull(field.spread());
    return with(
        new Spread(
            spread.prefix(),
            spread.separator(),
            spread.slots(),
            joined(spread.formerPrefixes(), prefixes),
            Set.of(prefixes)));
  }

  private static List<String> joined(List<String> first, String[] rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toList();
  }

  /** Gives the value where the column is absent or null, in the form of {@link DefaultValue#of}. */
  public Component whenMissing(Object value) {
    return with(
        field.metadata(),
        field.spread(),
        field.formerNames(),
        field.aliases(),
        DefaultValue.of(value));
  }

  /** Whether this is a number or a boolean without a box. */
  public boolean isPrimitive() {
    return accessor instanceof Accessor.Truth
        || accessor instanceof Accessor.Whole
        || accessor instanceof Accessor.Floating;
  }

  public FieldShape field() {
    return field;
  }

  public Slot<?> slot() {
    return slot;
  }

  private MetadataBuilder metadata() {
    return new MetadataBuilder().withMetadata(field.metadata());
  }

  private Component with(MetadataBuilder metadata) {
    return with(
        metadata.build(),
        field.spread(),
        field.formerNames(),
        field.aliases(),
        field.whenMissing());
  }

  private Component with(Spread spread) {
    return with(
        field.metadata(), spread, field.formerNames(), field.aliases(), field.whenMissing());
  }

  private Component with(
      Metadata metadata,
      @Nullable Spread spread,
      List<String> formerNames,
      Set<String> aliases,
      @Nullable DefaultValue whenMissing) {
    return new Component(
        new FieldShape(
            field.name(),
            field.shape(),
            field.nullable(),
            metadata,
            spread,
            formerNames,
            aliases,
            whenMissing),
        slot,
        accessor);
  }
}
