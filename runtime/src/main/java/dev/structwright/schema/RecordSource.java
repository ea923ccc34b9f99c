package dev.structwright.schema;

import dev.structwright.StructwrightException;
import dev.structwright.annotations.Name;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.internal.edit.Conformer;
import dev.structwright.internal.path.FieldPath;
import dev.structwright.internal.shape.Limits;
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
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.AtomicType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Writes the records for a schema, by the rules that the processor reads them with. */
final class RecordSource {
  /** A constructor has 255 slots. {@code this} takes one, and a long or a double takes two. */
  private static final int MOST_SLOTS = 254;

  private static final int LINE_WIDTH = 100;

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
  private record Pending(String name, StructType type, String path) {}

  /** The component being written: its record's name, and the decimal types found in it. */
  private record Owner(String record, Set<DecimalType> decimals) {}

  private final JavaFile file;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final String nonNull;
  private boolean usesNonNull;
  private int columns;

  private RecordSource(String root) {
    this.file = new JavaFile(root);
    // The processor knows the annotation by either name.
    this.nonNull = root.equals("NonNull") ? "NotNull" : "NonNull";
    file.claim("NotNull", "");
  }

  static String of(StructType schema, @Nullable String packageName, @Nullable String recordName) {
    if (packageName == null
        || !(packageName.isEmpty()
            || Arrays.stream(packageName.split("\\.", -1)).allMatch(JavaNames::isIdentifier))) {
      throw new StructwrightException(
          "",
          "'" + packageName + "' is not a Java package's name. Give one such as com.example.",
          null);
    }
    if (recordName == null || !JavaNames.isTypeName(recordName)) {
      throw new StructwrightException(
          "", "'" + recordName + "' is not a Java record's name. Give one such as Order.", null);
    }
    return new RecordSource(recordName).source(schema, packageName, recordName);
  }

  private String source(StructType schema, String packageName, String root) {
    String head =
        "@" + file.use(SparkSchema.class) + "\n" + header(new Pending(root, schema, ""), "");
    List<String> members = new ArrayList<>();
    while (!pending.isEmpty()) {
      members.add(header(pending.remove(), "  ") + " {}\n");
    }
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
    file.check();
    return (packageName.isEmpty() ? "" : "package " + packageName + ";\n\n")
        + file.imports().stream()
            .map(name -> "import " + name + ";\n")
            .collect(Collectors.joining())
        + (file.imports().isEmpty() ? "" : "\n")
        + head
        + (members.isEmpty() ? " {}\n" : " {\n\n" + String.join("\n", members) + "}\n");
  }

  private String header(Pending record, String indent) {
    StructField[] fields = record.type().fields();
    checkFields(record);
    long wide =
        Arrays.stream(fields)
            .filter(field -> !field.nullable() && isWide(field.dataType()))
            .count();
    boolean boxWide = fields.length + wide > MOST_SLOTS;
    List<String> names = JavaNames.components(List.of(record.type().fieldNames()));
    List<String> components = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      components.add(component(fields[i], names.get(i), record, boxWide));
    }
    String start = indent + "public record " + record.name() + "(";
    String line = start + String.join(", ", components) + ")";
    String next = "\n" + indent + "    ";
    return line.length() + " {}".length() <= LINE_WIDTH
        ? line
        : start + next + String.join("," + next, components) + ")";
  }

  private void checkFields(Pending record) {
    int count = record.type().fields().length;
    if (count == 0 && record.path().isEmpty()) {
      file.problem("", "has no fields, and a @SparkSchema record needs one.");
    } else if (count > MOST_SLOTS) {
      file.problem(
          record.path(),
          "has "
              + count
              + " fields, and a record holds at most "
              + MOST_SLOTS
              + ". Select fewer, or group some with Reshape.nest.");
    }
    Map<String, String> taken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : record.type().fieldNames()) {
      String other = taken.putIfAbsent(name, name);
      if (other != null) {
        file.problem(
            FieldPath.child(record.path(), name),
            "collides with "
                + FieldPath.child(record.path(), other)
                + ": a record's columns must differ by more than letter case. Rename one.");
      }
    }
  }

  private String component(StructField field, String name, Pending record, boolean boxWide) {
    String path = FieldPath.child(record.path(), field.name());
    Owner owner = new Owner(record.name(), new LinkedHashSet<>());
    Scalar scalar = scalar(field.dataType());
    String primitive =
        scalar == null || field.nullable() || (boxWide && isWide(field.dataType()))
            ? null
            : scalar.primitive();
    String type = type(field.dataType(), JavaNames.type(field.name()), path, owner);
    StringJoiner text = new StringJoiner(" ");
    if (!name.equals(field.name())) {
      text.add("@" + file.use(Name.class) + "(" + file.literal(field.name(), path) + ")");
    }
    MetaAnnotations.of(field.metadata(), path, file).forEach(text::add);
    if (owner.decimals().size() > 1) {
      file.problem(
          path, "holds two decimal types, and a component has one @Precision. Cast them to one.");
    }
    for (DecimalType decimal : owner.decimals()) {
      text.add(
          "@"
              + file.use(Precision.class)
              + "(value = "
              + decimal.precision()
              + ", scale = "
              + decimal.scale()
              + ")");
    }
    if (!field.nullable() && primitive == null) {
      text.add("@" + file.use(Required.class));
    }
    return text.add(primitive == null ? type : primitive).add(name).toString();
  }

  /** Returns a reference type. A struct's record is named after {@code hint}. */
  private String type(DataType type, String hint, String path, Owner owner) {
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

  private static boolean isWide(DataType type) {
    return type instanceof LongType || type instanceof DoubleType;
  }
}
