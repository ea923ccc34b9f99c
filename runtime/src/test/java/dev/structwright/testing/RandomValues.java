package dev.structwright.testing;

import static dev.structwright.testing.Frames.row;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;

/** Makes values of a type, with nulls wherever it allows them. A map's keys are among k and j. */
public final class RandomValues {
  private RandomValues() {}

  public static Object of(DataType type, boolean nullable, Random random) {
    if (nullable && random.nextInt(4) == 0) {
      return null;
    }
    if (type instanceof StructType struct) {
      return row(
          Arrays.stream(struct.fields())
              .map(field -> of(field.dataType(), field.nullable(), random))
              .toArray());
    }
    if (type instanceof ArrayType array) {
      return Stream.generate(() -> of(array.elementType(), array.containsNull(), random))
          .limit(random.nextInt(3))
          .toList();
    }
    if (type instanceof MapType map) {
      Map<String, Object> entries = new LinkedHashMap<>();
      for (String key : List.of("k", "j")) {
        if (random.nextInt(3) > 0) {
          entries.put(key, of(map.valueType(), map.valueContainsNull(), random));
        }
      }
      return entries;
    }
    return scalar(type, 1 + random.nextInt(99));
  }

  private static Object scalar(DataType type, int n) {
    return switch (type.typeName()) {
      case "short" -> (short) n;
      case "integer" -> n;
      case "long" -> Long.valueOf(n);
      case "string" -> "t" + n;
      case "double" -> Double.valueOf(n / 4.0);
      case "boolean" -> n % 2 == 0;
      case "date" -> java.sql.Date.valueOf(LocalDate.ofEpochDay(n));
      case "binary" -> new byte[] {(byte) n};
      case "decimal(5,2)" -> BigDecimal.valueOf(n, 2);
      default -> throw new IllegalArgumentException("No values of " + type);
    };
  }
}
