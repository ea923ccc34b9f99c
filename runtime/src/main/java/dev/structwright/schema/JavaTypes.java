package dev.structwright.schema;

import dev.structwright.internal.classic.conform.Conformer;
import dev.structwright.internal.core.schema.Limits;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Chooses the Java type for each Spark type in one file: the type table, read backwards. */
final class JavaTypes {
  /** A scalar's class, and its primitive if it has one. */
  private record Scalar(Class<?> type, @Nullable String primitive) {}

  private static final Map<DataType, Scalar> SCALARS =
      Map.ofEntries(
          Map.entry(DataTypes.BooleanType, new Scalar(Boolean.class, "boolean")),
          Map.entry(DataTypes.ByteType, new Scalar(Byte.class, "byte")),
          Map.entry(DataTypes.ShortType, new Scalar(Short.class, "short")),
          Map.entry(DataTypes.IntegerType, new Scalar(Integer.class, "int")),
          Map.entry(DataTypes.LongType, new Scalar(Long.class, "long")),
          Map.entry(DataTypes.FloatType, new Scalar(Float.class, "float")),
          Map.entry(DataTypes.DoubleType, new Scalar(Double.class, "double")),
          Map.entry(DataTypes.StringType, new Scalar(String.class, null)),
          Map.entry(DataTypes.DateType, new Scalar(LocalDate.class, null)),
          Map.entry(DataTypes.TimestampType, new Scalar(Instant.class, null)),
          Map.entry(DataTypes.TimestampNTZType, new Scalar(LocalDateTime.class, null)),
          Map.entry(DataTypes.createDayTimeIntervalType(), new Scalar(Duration.class, null)),
          Map.entry(DataTypes.createYearMonthIntervalType(), new Scalar(Period.class, null)));

  /** A struct that has its record's name, and waits to be written. */
  record Pending(String name, StructType type, String path) {}

  /** The component being written: its record's name, and the decimal types found in it. */
  record Owner(String record, Set<DecimalType> decimals) {}

  private final JavaFile file;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final String nonNull;
  private boolean usesNonNull;
  private int columns;

  JavaTypes(JavaFile file, String root) {
    this.file = file;
    // The processor knows the annotation by either name.
    this.nonNull = root.equals("NonNull") ? "NotNull" : "NonNull";
    file.claim("NotNull", "");
  }

  /** Returns a struct whose record is named but not yet written, or null. */
  @Nullable Pending next() {
    return pending.poll();
  }

  /** Returns the annotations that the types so far need the file to declare. */
  List<String> declarations() {
    List<String> members = new ArrayList<>();
    if (usesNonNull) {
      members.add(
          "  /** Marks elements and map values that are never null. JSpecify's would do as well. */\n"
              + ("  @"
                  + file.use(Target.class)
                  + "("
                  + file.use(ElementType.class)
                  + ".TYPE_USE)\n")
              + ("  public @interface " + nonNull + " {}\n"));
    }
    return members;
  }

  static @Nullable String primitive(DataType type) {
    Scalar scalar = scalar(type);
    return scalar == null ? null : scalar.primitive();
  }

  /** Returns a reference type. A struct's record is named after {@code hint}. */
  String type(DataType type, String hint, String path, Owner owner) {
    if (type instanceof StructType struct) {
      String name = file.claim(hint, owner.record());
      pending.add(new Pending(name, struct, path));
      return name;
    }
    if (type instanceof ArrayType array) {
      String element = type(array.elementType(), JavaNames.singular(hint), path + "[]", owner);
      return file.use(List.class) + "<" + marked(element, array.containsNull()) + ">";
    }
    if (type instanceof MapType map) {
      String key = type(map.keyType(), hint + "Key", Conformer.keyPath(path), owner);
      String value = type(map.valueType(), JavaNames.singular(hint), path + "{}", owner);
      return file.use(Map.class) + "<" + key + ", " + marked(value, map.valueContainsNull()) + ">";
    }
    Limits.checkColumns(++columns, path);
    if (type instanceof DecimalType decimal && decimal.scale() >= 0 && decimal.precision() > 0) {
      owner.decimals().add(decimal);
      return file.use(BigDecimal.class);
    }
    if (type instanceof BinaryType) {
      return "byte[]";
    }
    Scalar scalar = scalar(type);
    if (scalar == null) {
      file.problem(
          path, "is " + type.simpleString() + ", which no Java type maps to. Cast it or drop it.");
      return "";
    }
    return file.use(scalar.type());
  }

  /** A type annotation stands before an array's brackets, or else before the simple name. */
  private String marked(String type, boolean nullable) {
    if (nullable) {
      return type;
    }
    usesNonNull = true;
    if (type.equals("byte[]")) {
      return "byte @" + nonNull + " []";
    }
    int arguments = type.indexOf('<');
    int name = type.lastIndexOf('.', arguments < 0 ? type.length() : arguments) + 1;
    return type.substring(0, name) + "@" + nonNull + " " + type.substring(name);
  }

  /** Hashing a nested type would walk all of it. */
  private static @Nullable Scalar scalar(DataType type) {
    return type instanceof AtomicType ? SCALARS.get(type) : null;
  }
}
