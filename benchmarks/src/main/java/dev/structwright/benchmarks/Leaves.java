package dev.structwright.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** One row whose columns each hold 5 structs of 20 numbers, and the path of every number. */
record Leaves(Dataset<Row> rows, List<String> paths) {
  static final int PER_COLUMN = 100;

  static Leaves of(Lab lab, int columns) {
    List<String> paths = new ArrayList<>();
    StructType schema = struct(columns, struct(5, struct(20, DataTypes.IntegerType)));
    Dataset<String> text =
        lab.spark().createDataset(List.of(json(schema, "", paths)), Encoders.STRING());
    return new Leaves(lab.spark().read().schema(schema).json(text), paths);
  }

  private static StructType struct(int width, DataType each) {
    return DataTypes.createStructType(
        IntStream.range(0, width)
            .mapToObj(i -> DataTypes.createStructField("f" + i, each, true))
            .toList());
  }

  /** Returns a value of {@code type}, and adds the path of each number in it to {@code paths}. */
  private static String json(DataType type, String path, List<String> paths) {
    if (!(type instanceof StructType struct)) {
      paths.add(path);
      return Integer.toString(paths.size());
    }
    StringJoiner fields = new StringJoiner(",", "{", "}");
    for (StructField field : struct.fields()) {
      String inner = path.isEmpty() ? field.name() : path + "." + field.name();
      fields.add('"' + field.name() + "\":" + json(field.dataType(), inner, paths));
    }
    return fields.toString();
  }
}
