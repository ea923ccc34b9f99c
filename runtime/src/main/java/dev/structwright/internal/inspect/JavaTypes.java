package dev.structwright.internal.inspect;

import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.core.schema.TypeTable;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Chooses the Java type for each Spark type in one file, by looking it up in the type table. */
final class JavaTypes {

  /** A struct whose record has been named but not yet written. */
  record Pending(String name, TypeNode struct) {}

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
    if (!usesNonNull) {
      return List.of();
    }
    return List.of(
        "  /** Marks elements and map values that are never null. JSpecify's would do as well. */\n"
            + ("  @" + file.use(Target.class) + "(" + file.use(ElementType.class) + ".TYPE_USE)\n")
            + ("  public @interface " + nonNull + " {}\n"));
  }

  static @Nullable String primitive(DataType type) {
    Class<?> box = TypeTable.javaTypeOf(type);
    Class<?> bare = box == null ? Object.class : MethodType.methodType(box).unwrap().returnType();
    return bare.isPrimitive() ? bare.getName() : null;
  }

  /** Returns a reference type. A struct's record is named after {@code hint}. */
  String type(TypeNode node, String hint, Owner owner) {
    DataType type = node.type();
    if (type instanceof StructType) {
      String name = file.claim(hint, owner.record());
      pending.add(new Pending(name, node));
      return name;
    }
    List<TypeNode> parts = node.children();
    if (type instanceof ArrayType) {
      return file.use(List.class) + "<" + item(parts.get(0), hint, owner) + ">";
    }
    if (type instanceof MapType) {
      String both =
          type(parts.get(0), hint + "Key", owner) + ", " + item(parts.get(1), hint, owner);
      return file.use(Map.class) + "<" + both + ">";
    }
    String path = node.path();
    Limits.checkColumns(++columns, path);
    if (type instanceof DecimalType decimal && decimal.scale() >= 0 && decimal.precision() > 0) {
      owner.decimals().add(decimal);
      return file.use(BigDecimal.class);
    }
    if (type instanceof BinaryType) {
      return "byte[]";
    }
    Class<?> scalar = TypeTable.javaTypeOf(type);
    if (scalar == null) {
      file.problem(
          path, "is " + type.simpleString() + ", which no Java type maps to. Cast it or drop it.");
      return "";
    }
    return file.use(scalar);
  }

  /** Returns the type of an element or of a map's value, marked if it is non-null. */
  private String item(TypeNode node, String hint, Owner owner) {
    String type = type(node, JavaNames.singular(hint), owner);
    if (node.nullable()) {
      return type;
    }
    usesNonNull = true;
    // Java wants the annotation before the brackets or the simple name.

    if (type.equals("byte[]")) {
      return "byte @" + nonNull + " []";
    }
    int arguments = type.indexOf('<');
    int name = type.lastIndexOf('.', arguments < 0 ? type.length() : arguments) + 1;
    return type.substring(0, name) + "@" + nonNull + " " + type.substring(name);
  }
}
