package dev.structwright.tests.change;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Declares a random record, and changes it at random. One seed always gives the same first version.
 */
final class RandomVersions {
  private static final List<String> NUMBERS =
      List.of(
          "Byte",
          "Short",
          "Integer",
          "Long",
          "Float",
          "Double",
          "BigDecimal",
          "BigInteger",
          "Year");
  private static final List<String> TEXTS =
      List.of(
          "String",
          "String",
          "String",
          "Character",
          "UUID",
          "LocalTime",
          "YearMonth",
          "ZoneId",
          "Currency");
  private static final List<String> OTHERS =
      List.of(
          "Boolean", "LocalDate", "LocalDateTime", "Instant", "OffsetDateTime", "ZonedDateTime");

  private final Random random;
  private final Draft root;
  private int count;

  RandomVersions(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    root = record(3, 3);
    root.name = "Root";
  }

  String source() {
    return root.source();
  }

  /** Makes one to three changes, and returns the source after them. */
  String changed(int seed) {
    random.setSeed(new SplittableRandom(random.nextLong() + seed).nextLong());
    for (int left = 1 + random.nextInt(3); left > 0; ) {
      String before = source();
      pick(changes()).run();
      left -= source().equals(before) ? 0 : 1;
    }
    return source();
  }

  private List<Runnable> changes() {
    return List.of(
        () -> inRecord(1, fields -> fields.add(random.nextInt(fields.size() + 1), field(1))),
        () -> inRecord(2, fields -> fields.remove(pick(fields))),
        () -> inRecord(2, fields -> Collections.shuffle(fields, random)),
        () -> inRecord(2, this::mergeNeighbours),
        () -> inRecord(1, this::wrapFirst),
        () -> inRecord(1, this::unwrapOne),
        () -> inField(field -> field.name = newName("f")),
        () -> inField(this::renameWithFormerly),
        () -> inField(field -> field.name = field.name.replace('f', 'F')),
        () -> inField(field -> field.whenMissing = !field.whenMissing),
        () -> inField(field -> field.flattened = !field.flattened),
        () -> inField(field -> field.slots = 1 + random.nextInt(3)),
        () -> inField(field -> field.separator = "."),
        () -> inField(field -> field.omitPrefix = !field.omitPrefix),
        () -> inType(type -> type.nullable, type -> type.nullable = false),
        () ->
            inType(
                type -> type.nullable && type.kind != Draft.Kind.SCALAR,
                type -> type.nullable = false),
        () -> inType(type -> !type.nullable, type -> type.nullable = true),
        () -> inType(type -> NUMBERS.contains(type.name), type -> type.name = pick(NUMBERS)),
        () -> inType(type -> OTHERS.contains(type.name), type -> type.name = pick(OTHERS)),
        () ->
            inType(
                type -> TEXTS.contains(type.name) || type.kind == Draft.Kind.ENUM,
                this::becomeText),
        () ->
            inType(
                type -> type.constants.size() > 1,
                type -> type.constants.remove(pick(type.constants))),
        () ->
            inType(type -> type.kind == Draft.Kind.ENUM, type -> type.constants.add(newName("K"))),
        () ->
            inType(
                type -> type.kind == Draft.Kind.ENUM,
                type -> type.fallback = type.fallback.isEmpty() ? pick(type.constants) : ""),
        () -> inType(type -> type.cases.size() > 1, type -> type.cases.remove(pick(type.cases))),
        () -> inType(type -> type.kind == Draft.Kind.SEALED, type -> type.cases.add(record(0, 0))));
  }

  private void renameWithFormerly(Draft.Field field) {
    field.formerNames.add(0, field.name);
    field.name = newName("f");
    field.type.nullable &= random.nextBoolean();
  }

  /** The first of two scalars takes over the other's column, so both names are in the old data. */
  private void mergeNeighbours(List<Draft.Field> fields) {
    int first = random.nextInt(fields.size() - 1);
    Draft.Field kept = fields.get(first);
    if (kept.type.kind == Draft.Kind.SCALAR
        && fields.get(first + 1).type.kind == Draft.Kind.SCALAR) {
      kept.formerNames.add(fields.remove(first + 1).name);
      kept.type.nullable = random.nextBoolean();
    }
  }

  /** Moves some components into a flattened record, which keeps their columns' names. */
  private void wrapFirst(List<Draft.Field> fields) {
    List<Draft.Field> moved = fields.subList(0, 1 + random.nextInt(fields.size()));
    Draft.Field wrapper = new Draft.Field(newName("f"), new Draft(Draft.Kind.RECORD, newName("R")));
    wrapper.type.fields.addAll(moved);
    wrapper.type.nullable = random.nextBoolean();
    wrapper.flattened = true;
    wrapper.omitPrefix = true;
    pick(moved).type.nullable = false;
    moved.clear();
    fields.add(wrapper);
  }

  /** Replaces a flattened record by its components, under the names of their columns. */
  private void unwrapOne(List<Draft.Field> fields) {
    Draft.Field outer = pick(fields);
    if (outer.flattened && outer.type.kind == Draft.Kind.RECORD) {
      fields.remove(outer);
      for (Draft.Field inner : outer.type.fields) {
        inner.name = outer.omitPrefix ? inner.name : outer.name + "_" + inner.name;
        fields.add(inner);
      }
    }
  }

  private void becomeText(Draft type) {
    boolean isEnum = random.nextInt(3) == 0;
    type.kind = isEnum ? Draft.Kind.ENUM : Draft.Kind.SCALAR;
    type.name = isEnum ? newName("E") : pick(TEXTS);
    type.constants.clear();
    if (isEnum) {
      type.constants.addAll(List.of("A", "B", pick(List.of("C", "OPEN"))));
      type.fallback = pick(List.of("", "A"));
    }
  }

  private void inType(Predicate<Draft> suits, Consumer<Draft> change) {
    List<Draft> suitable = root.all().filter(suits).toList();
    if (!suitable.isEmpty()) {
      change.accept(pick(suitable));
    }
  }

  private void inRecord(int leastFields, Consumer<List<Draft.Field>> change) {
    inType(type -> type.fields.size() >= leastFields, type -> change.accept(type.fields));
  }

  private void inField(Consumer<Draft.Field> change) {
    change.accept(pick(root.all().flatMap(type -> type.fields.stream()).toList()));
  }

  private Draft record(int depth, int leastFields) {
    Draft record = new Draft(Draft.Kind.RECORD, newName("R"));
    for (int i = leastFields + random.nextInt(2); i > 0; i--) {
      Draft.Field field = field(depth - 1);
      record.fields.add(field);
      if (field.type.kind == Draft.Kind.SCALAR && random.nextInt(3) == 0) {
        Draft twin = new Draft(Draft.Kind.SCALAR, field.type.name);
        twin.nullable = random.nextBoolean();
        record.fields.add(new Draft.Field(newName("f"), twin));
      }
    }
    return record;
  }

  private Draft.Field field(int depth) {
    Draft.Field field = new Draft.Field(newName("f"), type(depth));
    field.flattened = random.nextInt(5) < 3;
    field.omitPrefix = random.nextInt(4) == 0;
    field.whenMissing = random.nextInt(6) == 0;
    return field;
  }

  private Draft type(int depth) {
    Draft type =
        switch (depth <= 0 ? 0 : random.nextInt(9)) {
          case 2, 3, 4 -> record(depth, 1);
          case 5, 6 -> container(Draft.Kind.LIST, "List", depth);
          case 7 -> container(Draft.Kind.MAP, "Map", depth);
          case 8 -> sealed(depth);
          default -> scalar();
        };
    type.nullable = random.nextBoolean();
    return type;
  }

  private Draft container(Draft.Kind kind, String name, int depth) {
    Draft container = new Draft(kind, name);
    container.item = type(depth - 1);
    if (kind == Draft.Kind.MAP) {
      container.key = random.nextInt(3) == 0 ? new Draft(Draft.Kind.SCALAR, "String") : scalar();
    }
    return container;
  }

  private Draft sealed(int depth) {
    Draft sealed = new Draft(Draft.Kind.SEALED, newName("S"));
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      sealed.cases.add(record(depth - 1, 0));
    }
    return sealed;
  }

  private Draft scalar() {
    Draft scalar = new Draft(Draft.Kind.SCALAR, pick(random.nextInt(3) == 0 ? OTHERS : NUMBERS));
    if (random.nextInt(5) < 3) {
      becomeText(scalar);
    }
    return scalar;
  }

  private String newName(String start) {
    return start + count++;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
