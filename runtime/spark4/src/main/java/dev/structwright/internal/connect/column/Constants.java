package dev.structwright.internal.connect.column;

import dev.structwright.SchemaException;
import dev.structwright.ValueException;
import dev.structwright.internal.core.path.FieldPath;
import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.plan.EditRules;
import dev.structwright.internal.core.rows.RowWriter;
import dev.structwright.internal.core.schema.DefaultValue;
import dev.structwright.internal.core.schema.Storable;
import dev.structwright.internal.core.schema.TypeNode;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.AnsiIntervalType;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.DatetimeType;
import org.apache.spark.sql.types.DayTimeIntervalType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.VariantType;
import org.apache.spark.unsafe.types.CalendarInterval;
import org.jspecify.annotations.Nullable;

/** Makes constants of exactly a given type, which Connect's literals cannot say for every type. */
public final class Constants {
  /** For each of these types, {@code functions.lit} gives that very type. */
  private static final Map<DataType, Object> ZEROS =
      Map.ofEntries(
          Map.entry(DataTypes.BooleanType, false),
          Map.entry(DataTypes.ByteType, (byte) 0),
          Map.entry(DataTypes.ShortType, (short) 0),
          Map.entry(DataTypes.IntegerType, 0),
          Map.entry(DataTypes.LongType, 0L),
          Map.entry(DataTypes.FloatType, 0f),
          Map.entry(DataTypes.DoubleType, 0d),
          Map.entry(DataTypes.StringType, ""),
          Map.entry(DataTypes.BinaryType, new byte[0]),
          Map.entry(DataTypes.DateType, LocalDate.EPOCH),
          Map.entry(DataTypes.TimestampType, Instant.EPOCH),
          Map.entry(DataTypes.TimestampNTZType, LocalDate.EPOCH.atStartOfDay()),
          Map.entry(DataTypes.CalendarIntervalType, new CalendarInterval(0, 0, 0)));

  private Constants() {}

  public static Column nullOf(DataType type) {
    return functions.lit(null).cast(type);
  }

  /**
   * Whether {@code value} is a constant that both kinds of session make of {@code functions.lit}.
   */
  public static boolean isPlain(@Nullable Object value, DataType type) {
    return ZEROS.containsKey(type)
        && (value instanceof Number || value instanceof String || value instanceof Boolean);
  }

  /** Returns a value as a plain row holds it, with {@code java.time} for dates and times. */
  public static Column of(@Nullable Object value, DataType type) {
    if (value == null) {
      return nullOf(type);
    }
    if (!TypeNode.of(type).isNested()) {
      return scalar(value, type);
    }
    return nested(type, RowWriter.partsOf(value), Constants::of);
  }

  /** Returns the value of a {@code @WhenMissing}. */
  public static Column ofDefault(DefaultValue value, DataType type) {
    List<DefaultValue> parts = value.parts();
    return parts == null ? of(value.scalar(type), type) : nested(type, parts, Constants::ofDefault);
  }

  private static Column scalar(Object value, DataType type) {
    Column literal =
        functions.lit(
            value instanceof BigDecimal number && type instanceof DecimalType decimal
                ? number.setScale(decimal.scale())
                : value);
    return ZEROS.containsKey(type) ? literal : literal.cast(type);
  }

  /** Takes a struct's fields, an array's elements, or a map's keys and values in turn. */
  private static <P extends @Nullable Object> Column nested(
      DataType type, List<P> parts, BiFunction<P, DataType, Column> constant) {
    List<TypeNode> kinds = TypeNode.of(type).children();
    Column[] columns = new Column[parts.size()];
    Arrays.setAll(columns, i -> constant.apply(parts.get(i), kinds.get(i % kinds.size()).type()));
    if (type instanceof StructType) {
      return functions.struct(columns).cast(type);
    }
    return (type instanceof MapType ? functions.map(columns) : functions.array(columns)).cast(type);
  }

  /**
   * Returns a non-null constant that can stand beside a value of {@code type} in {@code coalesce}
   * without changing that type. It is never a result: it only tells Spark that there is no null.
   */
  static Column filler(DataType type, String name) {
    if (type instanceof ArrayType) {
      return functions.array();
    }
    return type instanceof MapType ? functions.map() : zero(type, name);
  }

  /** Returns some constant of that type and nullability. */
  public static Column any(DataType type, boolean nullable) {
    return any(type, nullable, "");
  }

  /** Takes the name of the field, for the refusal of a type that has no constant. */
  private static Column any(DataType type, boolean nullable, String name) {
    return nullable ? nullOf(type) : zero(type, name);
  }

  private static Column zero(DataType type, String name) {
    if (type instanceof StructType struct) {
      return functions.struct(
          Arrays.stream(struct.fields())
              .map(
                  field ->
                      any(field.dataType(), field.nullable(), field.name())
                          .as(field.name(), field.metadata()))
              .toArray(Column[]::new));
    }
    if (type instanceof ArrayType || type instanceof MapType) {
      return Nodes.relabelled(filler(type, name), type);
    }
    if (type instanceof VariantType) {
      // Spark takes any cast to this type for nullable.
      return functions.to_variant_object(functions.array(functions.lit(0)));
    }
    return scalar(ZEROS.containsKey(type) ? ZEROS.get(type) : otherZero(type, name), type);
  }

  private static Object otherZero(DataType type, String name) {
    if (type instanceof DecimalType decimal) {
      return BigDecimal.valueOf(0, decimal.scale());
    }
    if (type instanceof StringType) {
      return "";
    }
    if (type instanceof AnsiIntervalType) {
      return type instanceof DayTimeIntervalType ? Duration.ZERO : Period.ZERO;
    }
    // Spark 4.0 has no class for this type.
    if (type.typeName().startsWith("time(")) {
      return LocalTime.MIDNIGHT;
    }
    throw new SchemaException(
        name.isEmpty() ? "" : FieldPath.quote(name),
        "On Spark Connect, %s of type %s cannot be made non-null, and cannot stay non-null in a nullable struct that is rebuilt. Make it nullable."
            .formatted(
                name.isEmpty() ? "a value" : "the field " + FieldPath.quote(name),
                type.simpleString()));
  }

  /** Returns the key that a step names, in a map whose keys have the given type. */
  public static Column key(Segment.Key key, DataType type, String path) {
    Column typed = key.constant();
    if (typed != null) {
      return Nodes.onConnect(typed);
    }
    String label = key.label();
    if (type instanceof StringType || type instanceof BinaryType) {
      return functions.lit(label).cast(type);
    }
    if (type instanceof AnsiIntervalType
        || (type instanceof DatetimeType && !(type instanceof DateType))) {
      // Only the server knows how Spark spells these.
      Column read = functions.lit(label).try_cast(type);
      Column misspelt = functions.not(read.cast(DataTypes.StringType).eqNullSafe(label));
      return functions.coalesce(Refusal.of(EditRules.noSuchKey(path, type)).where(misspelt), read);
    }
    Object value = parsed(label, type);
    if (value == null) {
      throw EditRules.noSuchKey(path, type);
    }
    return scalar(value, type);
  }

  /** Returns the value that Spark would print as {@code label}, or null if there is none. */
  private static @Nullable Object parsed(String label, DataType type) {
    if (!(type instanceof NumericType || type instanceof BooleanType || type instanceof DateType)) {
      return null;
    }
    try {
      Object value = new DefaultValue(label, null).scalar(type);
      if (value instanceof BigDecimal number && type instanceof DecimalType decimal) {
        value = Storable.decimal(number, decimal, "");
      }
      return label.equals(String.valueOf(value)) ? value : null;
    } catch (NumberFormatException | DateTimeException | ValueException misspelt) {
      return null;
    }
  }
}
