package dev.structwright.tests.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A type in a record's declaration, which a test changes at will before it becomes source. */
final class Draft {
  enum Kind {
    SCALAR,
    ENUM,
    RECORD,
    SEALED,
    LIST,
    MAP
  }

  /** A component. An annotation that does not suit its type is left out of the source. */
  static final class Field {
    String name;
    Draft type;
    final List<String> formerNames = new ArrayList<>();
    boolean whenMissing;
    boolean flattened;
    boolean omitPrefix;
    String separator = "_";
    int slots = 2;

    Field(String name, Draft type) {
      this.name = name;
      this.type = type;
    }

    boolean canBeFlattened() {
      return switch (type.kind) {
        case RECORD, SEALED, LIST -> true;
        case MAP -> type.key.name.equals("String");
        case SCALAR, ENUM -> false;
      };
    }

    private String source() {
      return (formerNames.isEmpty() ? "" : "@Formerly(" + literals(formerNames.stream()) + ") ")
          + (flattened && canBeFlattened() ? "@Flatten(" + flattenOptions() + ") " : "")
          + (whenMissing
              ? "@WhenMissing(\"" + defaultText().replace("\"", "\\\"") + "\") " + type.javaType()
              : type.use())
          + " "
          + name;
    }

    private String defaultText() {
      return type.kind == Kind.SCALAR || type.kind == Kind.ENUM
          ? type.json().replace("\"", "")
          : type.json();
    }

    private String flattenOptions() {
      return "separator = \""
          + separator
          + "\", "
          + switch (type.kind) {
            case LIST -> "times = " + slots;
            case MAP -> "keys = " + literals(Stream.of("x", "y", "z").limit(slots));
            default -> "omitPrefix = " + omitPrefix;
          };
    }

    private static String literals(Stream<String> texts) {
      return texts.collect(Collectors.joining("\", \"", "{\"", "\"}"));
    }
  }

  Kind kind;
  String name;
  boolean nullable;
  Draft key;
  Draft item;
  String fallback = "";
  final List<String> constants = new ArrayList<>();
  final List<Field> fields = new ArrayList<>();
  final List<Draft> cases = new ArrayList<>();

  Draft(Kind kind, String name) {
    this.kind = kind;
    this.name = name;
  }

  /** Returns this type and all inside it. */
  Stream<Draft> all() {
    Stream<Draft> inside =
        Stream.of(fields.stream().map(field -> field.type), cases.stream(), Stream.of(key, item))
            .flatMap(types -> types)
            .filter(Objects::nonNull);
    return Stream.concat(Stream.of(this), inside.flatMap(Draft::all));
  }

  /**
   * Returns the declarations of this record, which is the one with a schema, and of all inside it.
   */
  String source() {
    Map<Draft, String> interfaces = new HashMap<>();
    all()
        .forEach(
            type -> type.cases.forEach(each -> interfaces.put(each, " implements " + type.name)));
    return all()
        .map(type -> type.declaration(interfaces.getOrDefault(type, "")))
        .collect(Collectors.joining());
  }

  private String declaration(String implemented) {
    return switch (kind) {
      case RECORD ->
          fields.stream()
              .map(Field::source)
              .collect(
                  Collectors.joining(", ", "record " + name + "(", ")" + implemented + " {}\n"));
      case ENUM ->
          constants.stream()
              .map(each -> each.equals(fallback) ? "@Fallback " + each : each)
              .collect(Collectors.joining(", ", "enum " + name + " {", "}\n"));
      case SEALED -> "sealed interface " + name + " {}\n";
      case SCALAR, LIST, MAP -> "";
    };
  }

  private String use() {
    return (nullable ? "@Nullable " : "") + javaType();
  }

  private String javaType() {
    return switch (kind) {
      case LIST -> name + "<" + item.use() + ">";
      case MAP -> "Map<" + key.javaType() + ", " + item.use() + ">";
      default -> name;
    };
  }

  /** Returns some value of the type. */
  private String json() {
    return switch (kind) {
      case LIST -> "[]";
      case MAP -> "{}";
      case ENUM -> "\"" + constants.get(0) + "\"";
      case SEALED -> "{\"" + cases.get(0).name + "\": " + cases.get(0).json() + "}";
      case RECORD ->
          fields.isEmpty()
              ? "true"
              : fields.stream()
                  .map(field -> "\"" + field.name + "\": " + field.type.json())
                  .collect(Collectors.joining(", ", "{", "}"));
      case SCALAR ->
          switch (name) {
            case "Boolean" -> "true";
            case "String", "Character" -> "\"x\"";
            case "UUID" -> "\"" + new UUID(1, 2) + "\"";
            case "LocalDate" -> "\"2024-02-29\"";
            case "LocalDateTime" -> "\"2024-02-29T10:00:00\"";
            case "LocalTime" -> "\"10:15\"";
            case "YearMonth" -> "\"2024-02\"";
            case "ZoneId" -> "\"Europe/Oslo\"";
            case "Currency" -> "\"EUR\"";
            case "Instant", "OffsetDateTime", "ZonedDateTime" -> "\"2024-02-29T10:00:00Z\"";
            default -> "1";
          };
    };
  }
}
