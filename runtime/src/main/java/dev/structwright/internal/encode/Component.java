package dev.structwright.internal.encode;

import dev.structwright.internal.shape.FieldShape;
import dev.structwright.internal.shape.Spread;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.jspecify.annotations.Nullable;

/** One component of a record, as its annotations describe it. */
public final class Component {
  private final FieldShape field;
  private final Slot<?> slot;

  private Component(String name, Slot<?> slot, Metadata metadata, @Nullable Spread spread) {
    this.field = new FieldShape(name, slot.type().shape(), slot.columnNullable(), metadata, spread);
    this.slot = slot;
  }

  /** Returns a component whose column is {@code name}. */
  public static Component of(String name, Slot<?> slot) {
    return new Component(name, slot, Metadata.empty(), null);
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
    return new Component(field.name(), slot, metadata.build(), field.spread());
  }

  private Component with(Spread spread) {
    return new Component(field.name(), slot, field.metadata(), spread);
  }
}
