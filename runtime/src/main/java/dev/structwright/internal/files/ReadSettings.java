package dev.structwright.internal.files;

import dev.structwright.PathException;
import dev.structwright.StructwrightException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.Leniency;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.util.SparkDateTimeUtils$;
import org.jspecify.annotations.Nullable;

/** A reader's options. Those that Spark has too are kept under Spark's names. */
public record ReadSettings(
    Map<String, String> options, List<String> nullValues, Set<ReadFlag> flags)
    implements Serializable {
  private static final String RECORDS_AT = "recordsAt";

  public static final ReadSettings DEFAULTS = new ReadSettings(Map.of(), List.of(), Set.of());

  ReadSettings with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    changed.putAll(options);
    changed.put(name, value);
    return new ReadSettings(changed, nullValues, flags);
  }

  public ReadSettings with(ReadFlag flag) {
    Set<ReadFlag> changed = new HashSet<>(flags);
    changed.add(flag);
    return new ReadSettings(options, nullValues, changed);
  }

  public ReadSettings without(ReadFlag flag) {
    Set<ReadFlag> changed = new HashSet<>(flags);
    changed.remove(flag);
    return new ReadSettings(options, nullValues, changed);
  }

  public ReadSettings withNullValues(String... texts) {
    if (Arrays.asList(texts).contains(null)) {
      throw new StructwrightException(
          "", "nullValues was given null. Give texts, such as \"n/a\".", null);
    }
    return new ReadSettings(
        options, Stream.concat(nullValues.stream(), Arrays.stream(texts)).toList(), flags);
  }

  /** Copies the session's zone and case rule, so that changing them later has no effect. */
  public ReadSettings in(SparkSession spark) {
    return in(spark.conf().get("spark.sql.session.timeZone"), Names.of(spark));
  }

  public ReadSettings in(String zone, Names names) {
    ReadSettings zoned = get("timeZone") == null ? with("timeZone", zone) : this;
    return names.caseSensitive() ? zoned.with(ReadFlag.CASE_SENSITIVE) : zoned;
  }

  public boolean has(ReadFlag flag) {
    return flags.contains(flag);
  }

  public @Nullable String get(String name) {
    return options.get(name);
  }

  public boolean is(String name, boolean otherwise) {
    String value = get(name);
    return value == null ? otherwise : Boolean.parseBoolean(value);
  }

  public int number(String name, int otherwise) {
    return NumberUtils.toInt(get(name), otherwise);
  }

  public ZoneId zone() {
    return SparkDateTimeUtils$.MODULE$.getZoneId(options.getOrDefault("timeZone", "UTC"));
  }

  public Names names() {
    return new Names(has(ReadFlag.CASE_SENSITIVE));
  }

  /** Returns what a binding of stored columns may accept. */
  public Leniency leniency() {
    return new Leniency(
        true, has(ReadFlag.MISSING_COLUMNS), has(ReadFlag.NARROWING) ? zone() : null);
  }

  public ReadSettings withRecordsAt(@Nullable String path) {
    if (!FieldPath.parse(path).segments().stream().allMatch(Segment.Named.class::isInstance)) {
      throw new PathException(
          String.valueOf(path),
          "recordsAt takes only keys, such as data.items, and not " + path + ".");
    }
    return with(RECORDS_AT, String.valueOf(path));
  }

  /**
   * Returns the keys that lead to the array of records in a JSON document. Without any, a document
   * is a record.
   */
  public List<String> recordsAt() {
    String path = get(RECORDS_AT);
    return path == null
        ? List.of()
        : FieldPath.parse(path).segments().stream()
            .map(step -> ((Segment.Named) step).name())
            .toList();
  }
}
