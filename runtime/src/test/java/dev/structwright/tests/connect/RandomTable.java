package dev.structwright.tests.connect;

import static dev.structwright.testing.Frames.frame;

import dev.structwright.testing.RandomValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;

/** A small table with awkward names, metadata, and nulls wherever its types allow them. */
final class RandomTable {
  private static final List<String> NAMES = List.of("a", "B", "c.d", "e`f", "g h", "i", "名", "*");
  private static final List<DataType> SCALARS =
      Stream.of(
              "int",
              "int",
              "bigint",
              "string",
              "string",
              "double",
              "boolean",
              "decimal(5,2)",
              "date",
              "binary",
              "smallint")
          .map(DataType::fromDDL)
          .toList();

  final StructType schema;
  private final Random random;
  private final Row[] rows;

  RandomTable(Random random) {
    this.random = random;
    this.schema = struct(0);
    this.rows =
        Stream.generate(() -> (Row) RandomValues.of(schema, false, random))
            .limit(6)
            .toArray(Row[]::new);
  }

  /** Returns the table on the session that the tests share at present. */
  Dataset<Row> rows() {
    return frame(schema, rows);
  }

  private StructType struct(int depth) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    StructType struct = new StructType();
    for (String name : names.subList(0, (depth == 0 ? 3 : 1) + random.nextInt(3))) {
      Metadata metadata =
          random.nextBoolean()
              ? Metadata.empty()
              : new MetadataBuilder().putString("of", name + depth).build();
      struct = struct.add(name, type(depth + 1), random.nextBoolean(), metadata);
    }
    return struct;
  }

  private DataType type(int depth) {
    return switch (random.nextInt(depth > 3 ? 1 : 6) + (depth > 3 ? 5 : 0)) {
      case 0, 1 -> struct(depth);
      case 2 -> new ArrayType(type(depth + 1), random.nextBoolean());
      case 3 -> new MapType(DataTypes.StringType, type(depth + 1), random.nextBoolean());
      default -> SCALARS.get(random.nextInt(SCALARS.size()));
    };
  }
}
