package dev.structwright.tests.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;

/** Makes schemas with awkward names, every mapped type, and every kind of metadata. */
final class RandomSchemas {
  static final List<String> NAMES =
      List.of(
          "class",
          "String",
          "List",
          "Name",
          "Meta",
          "NonNull",
          "Nullable",
          "hashCode",
          "toString",
          "equals",
          "record",
          "yield",
          "_",
          "",
          "root",
          "RootSchema",
          "Object",
          "java",
          "dev",
          "org",
          "get",
          "schema",
          "lens",
          "Row",
          "item",
          "items",
          "a_b",
          "a b",
          "aB",
          "a.b",
          "1st",
          "$x",
          "q\"uote\\",
          "\\u000a",
          "line\nbreak\0",
          "*/",
          "名前",
          "İ",
          "😀",
          "serialVersionUID",
          "x".repeat(300));

  private static final List<DataType> SCALARS =
      Stream.of(
              "boolean",
              "byte",
              "short",
              "int",
              "long",
              "float",
              "double",
              "string",
              "binary",
              "date",
              "timestamp",
              "timestamp_ntz",
              "interval day to second",
              "interval year to month")
          .map(DataType::fromDDL)
          .toList();

  private static final List<String> METADATA =
      List.of(
          "{\"comment\":\"say \\\"hi\\\"\\n\\\\u0022 é\"}",
          "{\"min\":-9223372036854775808,\"rate\":1.0E-300,\"on\":false,\"none\":null,\"text\":\"\"}",
          "{\"\":1,\"comment\":2,\"xs\":[1,2],\"ds\":[1.0],\"in\":{\"ms\":[{\"a\":[\"b\"]}],\"e\":[]}}",
          "{\"a\":1,\"b\":2,\"c\":3,\"d\":4,\"e\":5,\"f\":6,\"g\":7,\"h\":8,\"i\":[true]}");

  private final Random random;

  RandomSchemas(Random random) {
    this.random = random;
  }

  StructType struct(int depth) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    StructType struct = new StructType();
    for (String name : names.subList(0, 1 + random.nextInt(depth == 0 ? 12 : 4))) {
      int precision = 1 + random.nextInt(38);
      DataType decimal = new DecimalType(precision, random.nextInt(precision + 1));
      Metadata metadata =
          random.nextInt(4) == 0 ? Metadata.fromJson(pick(METADATA)) : Metadata.empty();
      struct = struct.add(name, type(depth + 1, decimal), random.nextBoolean(), metadata);
    }
    return struct;
  }

  private DataType type(int depth, DataType decimal) {
    return switch (random.nextInt(depth < 4 ? 8 : 4)) {
      case 0 -> decimal;
      case 4, 5 -> struct(depth);
      case 6 -> new ArrayType(type(depth + 1, decimal), random.nextBoolean());
      case 7 ->
          new MapType(type(depth + 1, decimal), type(depth + 1, decimal), random.nextBoolean());
      default -> pick(SCALARS);
    };
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
