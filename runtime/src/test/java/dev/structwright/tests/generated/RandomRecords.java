package dev.structwright.tests.generated;

import dev.structwright.tests.generated.RandomType.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a class with a random {@code Root} record over the whole type table, and some values of
 * it.
 */
final class RandomRecords {
  private static final List<String> COMPONENTS =
      List.of("get", "value", "in", "index", "$L", "größe", "user", "orderID", "_x", "schema");
  private static final List<String> COLUMNS =
      List.of("a.b", "`", "x y", "*", "é,;{}()=", "\\\\u0041\\\"", "$S", "*/", "[0]", "\\n");

  private final Random random;
  private final StringBuilder declarations = new StringBuilder();
  private final boolean nonNullByDefault;
  private int count;

  RandomRecords(Random random) {
    this.random = random;
    this.nonNullByDefault = random.nextBoolean();
  }

  /** Returns the declaration of the package that {@link #source} is in. */
  String packageInfo(String className) {
    return """
        @SparkDefaults(nonNull = %s, naming = Naming.%s, converters = %s.Bits.class)
        package random;
        import dev.structwright.annotations.*;
        """
        .formatted(nonNullByDefault, pick(List.of("AS_IS", "SNAKE_CASE")), className);
  }

  String source(String className) {
    RandomType root = record("Root", 3, "");
    return """
        package random;
        import dev.structwright.annotations.*; import java.math.*; import java.time.*; import java.util.*; import org.jspecify.annotations.*;
        class %s {
        %s
          record Box<T>(T item) {}
          static final class Uri implements Converter<java.net.URI, List<String>> {
            public List<String> toColumn(java.net.URI value) { return List.of(value.getScheme(), value.getSchemeSpecificPart()); }
            public java.net.URI fromColumn(List<String> parts) { return java.net.URI.create(String.join(":", parts)); }
          }
          static final class Bits implements Converter<BitSet, long[]> {
            public long[] toColumn(BitSet value) { return value.toLongArray(); }
            public BitSet fromColumn(long[] words) { return BitSet.valueOf(words); }
          }
          @SafeVarargs static <E> List<E> list(E... all) { List<E> list = new ArrayList<>(); for (E e : all) list.add(e); return list; }
          static <K, V> Map<K, V> map(List<K> keys, List<V> values) {
            Map<K, V> map = new LinkedHashMap<>(); for (int i = 0; i < keys.size(); i++) map.put(keys.get(i), values.get(i)); return map;
          }
          static Object a() { return %s; }
          static Object b() { return %s; }
          static Object c() { return %s; }
          static Object values() { return List.of(a(), b(), c()); }
        }
        """
        .formatted(
            className,
            declarations,
            root.values().next(true),
            root.values().next(false),
            root.values().next(false));
  }

  private RandomType record(String name, int depth, String implemented) {
    boolean nonNull = random.nextBoolean();
    List<String> components = new ArrayList<>();
    List<RandomType> types = new ArrayList<>();
    for (int i = name.equals("Root") ? 6 + random.nextInt(4) : random.nextInt(3); i >= 0; i--) {
      String annotations =
          random.nextInt(3) == 0 ? "@Name(\"" + pick(COLUMNS) + count++ + "\") " : "";
      if (random.nextInt(4) == 0) {
        // Some of these are a sibling's name, or another component's alias.
        annotations += "@com.fasterxml.jackson.annotation.JsonAlias(\"" + pick(COMPONENTS) + "\") ";
      }
      RandomType type = component(depth - 1, nonNull);
      components.add(annotations + type.name() + " " + pick(COMPONENTS) + (i == 0 ? "" : count++));
      types.add(type);
    }
    String options =
        nonNull == nonNullByDefault && random.nextBoolean()
            ? ""
            : "nonNull = " + nonNull + ", naming = Naming." + pick(List.of("AS_IS", "SNAKE_CASE"));
    declarations.append(
        "  @SparkSchema(%s) record %s(%s) %s {}\n"
            .formatted(options, name, String.join(", ", components), implemented));
    return new RandomType(
        name,
        Kind.STRUCT,
        types.stream().allMatch(RandomType::hashable),
        dense ->
            types.stream()
                .map(type -> type.values().next(dense))
                .collect(Collectors.joining(", ", "new " + name + "(", ")")));
  }

  /** Returns a type whose name starts with the component's annotations. */
  private RandomType component(int depth, boolean nonNull) {
    String separator = "separator = \"" + pick(List.of(".", "__", " ")) + "\"";
    return switch (random.nextInt(depth > 0 ? 14 : 10)) {
      case 0 ->
          new RandomType(
              "@Precision(value = 9, scale = 2) List<BigDecimal>",
              Kind.CONTAINER,
              true,
              dense -> "List.of(new BigDecimal(\"-0.10\"))");
      case 1 ->
          new RandomType(
              "@Convert(Uri.class) Optional<java.net.URI>",
              Kind.OPTIONAL,
              true,
              dense ->
                  dense || random.nextBoolean()
                      ? "Optional.of(java.net.URI.create(\"urn:x\"))"
                      : "Optional.empty()");
      case 10, 11 -> {
        RandomType inner = struct(depth);
        yield new RandomType(
            "@Flatten(" + separator + ") " + inner.name(),
            Kind.STRUCT,
            inner.hashable(),
            dense -> dense || nonNull || random.nextBoolean() ? inner.values().next(true) : "null");
      }
      case 12, 13 -> flattened(reference(depth - 1), separator, nonNull);
      default ->
          slot(
              random.nextInt(3) == 0 ? RandomType.scalar(random, true) : reference(depth), nonNull);
    };
  }

  private RandomType flattened(RandomType item, String separator, boolean nonNull) {
    boolean list = random.nextBoolean();
    return new RandomType(
        list
            ? "@Flatten(times = 2, " + separator + ") List<" + item.name() + ">"
            : "@Flatten(keys = {\"k\", \"a.b\"}, "
                + separator
                + ") Map<String, "
                + item.name()
                + ">",
        Kind.CONTAINER,
        item.hashable(),
        dense -> {
          int size = dense || nonNull ? 2 : random.nextInt(3);
          String items = list(item, size, true);
          return list
              ? items
              : "map(List.of(\"k\", \"a.b\").subList(0, " + size + "), " + items + ")";
        });
  }

  /** Returns the type in a place where it may be null if the record, or an annotation, says so. */
  private RandomType slot(RandomType type, boolean nonNull) {
    if (type.kind() == Kind.PRIMITIVE || type.kind() == Kind.OPTIONAL) {
      return type;
    }
    boolean marked = nonNull && random.nextBoolean() && type.name().matches("[A-Z]\\w*(<.*>)?");
    return new RandomType(
        (marked ? "@Nullable " : "") + type.name(),
        type.kind(),
        type.hashable(),
        dense ->
            !dense && (marked || !nonNull) && random.nextInt(4) == 0
                ? "null"
                : type.values().next(dense));
  }

  /** Contents are null only where annotated, which holds whatever the record's default is. */
  private RandomType reference(int depth) {
    int choice = depth <= 0 ? 0 : random.nextInt(16);
    if (choice == 15) {
      // Only the package's converter can store it.
      return new RandomType(
          "BitSet", Kind.CONTAINER, true, dense -> "BitSet.valueOf(new long[] {5})");
    }
    if (choice >= 13) {
      return scalarRecord(
          random.nextBoolean() ? RandomType.scalar(random, true) : reference(depth - 1));
    }
    if (choice <= 2) {
      return RandomType.scalar(random, false);
    }
    if (choice <= 4) {
      return struct(depth);
    }
    if (choice == 5) {
      RandomType item = RandomType.scalar(random, true);
      return new RandomType(
          item.name() + "[]",
          Kind.CONTAINER,
          false,
          dense -> "new " + item.name() + "[] {" + several(item, random.nextInt(3), dense) + "}");
    }
    if (choice == 6) {
      String kin = pick(List.of("Int", "Long", "Double"));
      return new RandomType(
          "Optional" + kin,
          Kind.OPTIONAL,
          true,
          dense -> "Optional" + kin + (dense || random.nextBoolean() ? ".of(3)" : ".empty()"));
    }
    RandomType inner = reference(depth - 1);
    if (choice == 7 && inner.kind() != Kind.OPTIONAL) {
      return new RandomType(
          "Optional<" + inner.name() + ">",
          Kind.OPTIONAL,
          inner.hashable(),
          dense ->
              "Optional.<"
                  + inner.name()
                  + ">"
                  + (dense || random.nextBoolean()
                      ? "of(" + inner.values().next(dense) + ")"
                      : "empty()"));
    }
    RandomType item = slot(inner, true);
    if (choice == 8) {
      return new RandomType(
          "Box<" + item.name() + ">",
          Kind.STRUCT,
          item.hashable(),
          dense -> "new Box<" + item.name() + ">(" + item.values().next(dense) + ")");
    }
    if (choice == 9 && item.hashable()) {
      return new RandomType(
          "Set<" + item.name() + ">",
          Kind.CONTAINER,
          true,
          dense -> "new LinkedHashSet<>(" + list(item, random.nextInt(3), dense) + ")");
    }
    if (choice == 10 || choice == 11) {
      RandomType key =
          Stream.generate(() -> reference(random.nextInt(2)))
              .filter(type -> type.hashable() && type.kind() != Kind.OPTIONAL)
              .findFirst()
              .orElseThrow();
      return new RandomType(
          "Map<" + key.name() + ", " + item.name() + ">",
          Kind.CONTAINER,
          item.hashable(),
          dense -> {
            int size = random.nextInt(3);
            return "map(" + list(key, size, dense) + ", " + list(item, size, dense) + ")";
          });
    }
    return new RandomType(
        pick(List.of("List<", "Collection<")) + item.name() + ">",
        Kind.CONTAINER,
        item.hashable(),
        dense -> list(item, random.nextInt(3), dense));
  }

  private RandomType scalarRecord(RandomType content) {
    if (content.kind() == Kind.OPTIONAL) {
      return content;
    }
    String name = "S" + count++;
    declarations.append(
        "  @Scalar record %s(%s %s) {}\n".formatted(name, content.name(), pick(COMPONENTS)));
    return new RandomType(
        name,
        content.kind() == Kind.PRIMITIVE ? Kind.SCALAR : content.kind(),
        content.hashable(),
        dense -> "new " + name + "(" + content.values().next(dense) + ")");
  }

  private RandomType struct(int depth) {
    String name = "R" + count++;
    if (random.nextInt(4) > 0) {
      return record(name, depth, "");
    }
    RandomType full = record(name + "Full", depth - 1, "implements " + name);
    declarations.append(
        "  sealed interface %s {} record %1$sEmpty() implements %1$s {}\n".formatted(name));
    return new RandomType(
        name,
        Kind.STRUCT,
        full.hashable(),
        dense -> random.nextBoolean() ? full.values().next(dense) : "new " + name + "Empty()");
  }

  private String list(RandomType item, int size, boolean dense) {
    String values =
        Stream.generate(() -> item.values().next(dense))
            .limit(size)
            .map(
                value ->
                    value.equals("null")
                        ? "Optional.<" + item.name() + ">empty().orElse(null)"
                        : value)
            .collect(Collectors.joining(", "));
    return "Helper.<" + item.name() + ">list(" + values + ")";
  }

  private String several(RandomType item, int size, boolean dense) {
    return Stream.generate(() -> item.values().next(dense))
        .limit(size)
        .collect(Collectors.joining(", "));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
