package dev.structwright.internal.inspect;

import dev.structwright.StructwrightException;
import dev.structwright.annotations.Name;
import dev.structwright.annotations.Precision;
import dev.structwright.annotations.Required;
import dev.structwright.annotations.SparkSchema;
import dev.structwright.internal.core.schema.Limits;
import dev.structwright.internal.core.schema.TypeNode;
import dev.structwright.internal.inspect.JavaTypes.Owner;
import dev.structwright.internal.inspect.JavaTypes.Pending;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.LongType;
import org.jspecify.annotations.Nullable;

/** Writes the records for a schema, by the rules that the processor reads them with. */
public final class RecordSource {
  /** A constructor has 255 slots. {@code this} takes one, and a long or a double takes two. */
  private static final int MOST_SLOTS = Limits.MOST_COMPONENTS;

  private static final int LINE_WIDTH = 100;

  private final JavaFile file;
  private final JavaTypes types;

  private RecordSource(String root) {
    this.file = new JavaFile(root);
    this.types = new JavaTypes(file, root);
  }

  public static String of(
      TypeNode schema, @Nullable String packageName, @Nullable String recordName) {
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

  private String source(TypeNode schema, String packageName, String root) {
    String head = "@" + file.use(SparkSchema.class) + "\n" + header(new Pending(root, schema), "");
    List<String> members = new ArrayList<>();
    for (Pending record = types.next(); record != null; record = types.next()) {
      members.add(header(record, "  ") + " {}\n");
    }
    members.addAll(types.declarations());
    String body = members.isEmpty() ? " {}\n" : " {\n\n" + String.join("\n", members) + "}\n";
    return file.source(packageName, head + body);
  }

  private String header(Pending record, String indent) {
    List<TypeNode> fields = record.struct().children();
    checkFields(record.struct());
    long wide = fields.stream().filter(field -> !field.nullable() && isWide(field.type())).count();
    boolean boxWide = fields.size() + wide > MOST_SLOTS;
    List<String> names = JavaNames.components(fields.stream().map(TypeNode::name).toList());
    List<String> components = new ArrayList<>();
    for (TypeNode field : fields) {
      components.add(component(field, names.get(field.position()), record, boxWide));
    }
    String start = indent + "public record " + record.name() + "(";
    String line = start + String.join(", ", components) + ")";
    String next = "\n" + indent + "    ";
    return line.length() + " {}".length() <= LINE_WIDTH
        ? line
        : start + next + String.join("," + next, components) + ")";
  }

  private void checkFields(TypeNode struct) {
    int count = struct.children().size();
    if (count == 0 && struct.path().isEmpty()) {
      file.problem("", "has no fields, and a @SparkSchema record needs one.");
    } else if (count > MOST_SLOTS) {
      file.problem(
          struct.path(),
          "has %s fields, and a record holds at most %s. Select fewer, or group some with Reshape.nest."
              .formatted(count, MOST_SLOTS));
    }
    Map<String, TypeNode> taken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (TypeNode field : struct.children()) {
      TypeNode other = taken.putIfAbsent(field.name(), field);
      if (other != null) {
        file.problem(
            field.path(),
            "collides with "
                + other.path()
                + ": a record's columns must differ by more than letter case. Rename one.");
      }
    }
  }

  private String component(TypeNode field, String name, Pending record, boolean boxWide) {
    String path = field.path();
    Owner owner = new Owner(record.name(), new LinkedHashSet<>());
    boolean boxed = field.nullable() || (boxWide && isWide(field.type()));
    String primitive = boxed ? null : JavaTypes.primitive(field.type());
    String type = types.type(field, JavaNames.type(field.name()), owner);
    StringJoiner text = new StringJoiner(" ");
    if (!name.equals(field.name())) {
      text.add("@" + file.use(Name.class) + "(" + file.literal(field.name(), path) + ")");
    }
    MetaAnnotations.of(field.field().metadata(), path, file).forEach(text::add);
    if (owner.decimals().size() > 1) {
      file.problem(
          path, "holds two decimal types, and a component has one @Precision. Cast them to one.");
    }
    for (DecimalType decimal : owner.decimals()) {
      String digits = "value = " + decimal.precision() + ", scale = " + decimal.scale();
      text.add("@" + file.use(Precision.class) + "(" + digits + ")");
    }
    if (!field.nullable() && primitive == null) {
      text.add("@" + file.use(Required.class));
    }
    return text.add(primitive == null ? type : primitive).add(name).toString();
  }

  private static boolean isWide(DataType type) {
    return type instanceof LongType || type instanceof DoubleType;
  }
}
