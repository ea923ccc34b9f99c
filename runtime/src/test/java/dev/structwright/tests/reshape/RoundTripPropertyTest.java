package dev.structwright.tests.reshape;

import static dev.structwright.testing.Frames.row;
import static dev.structwright.testing.Sparks.spark;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.internal.classic.shim.Seqs;
import dev.structwright.reshape.Reshape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

class RoundTripPropertyTest {
  private static final List<String> NAMES =
      List.of("a", "B", "c.d", "e`f", "g h", "_i", "j_k", "名", "$");

  @Property(tries = 15, seed = "4", shrinking = ShrinkingMode.OFF)
  void unflattenUndoesFlatten(@ForAll Random random) {
    StructType schema = struct(random, 0);
    List<Row> rows = Stream.generate(() -> randomRow(random, schema)).limit(6).toList();
    Dataset<Row> back = Reshape.unflatten(Reshape.flatten(spark().createDataFrame(rows, schema)));
    assertThat(back.schema()).isEqualTo(schema);
    assertThat(back.collectAsList())
        .isEqualTo(rows.stream().map(RoundTripPropertyTest::emptiedStructsAsNull).toList());
  }

  /** A struct is nullable just if all its fields are, since flat columns can say no more. */
  private static StructType struct(Random random, int depth) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    StructType struct = new StructType();
    for (String name : names.subList(0, 1 + random.nextInt(4))) {
      if (depth < 3 && random.nextBoolean()) {
        StructType inner = struct(random, depth + 1);
        struct =
            struct.add(name, inner, Arrays.stream(inner.fields()).allMatch(StructField::nullable));
      } else {
        DataType type =
            random.nextInt(4) == 0
                ? new ArrayType(DataTypes.IntegerType, random.nextBoolean())
                : DataTypes.IntegerType;
        struct = struct.add(name, type, random.nextInt(5) > 0, "about " + name);
      }
    }
    return struct;
  }

  private static Row randomRow(Random random, StructType type) {
    return row(Arrays.stream(type.fields()).map(field -> value(random, field)).toArray());
  }

  private static Object value(Random random, StructField field) {
    if (field.nullable() && random.nextInt(3) == 0) {
      return null;
    }
    if (field.dataType() instanceof StructType struct) {
      return randomRow(random, struct);
    }
    return field.dataType() instanceof ArrayType
        ? Seqs.of(List.of(random.nextInt()))
        : random.nextInt();
  }

  private static Row emptiedStructsAsNull(Row struct) {
    Object[] values = IntStream.range(0, struct.length()).mapToObj(struct::get).toArray();
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Row inner) {
        Row cleaned = emptiedStructsAsNull(inner);
        values[i] =
            IntStream.range(0, cleaned.length()).allMatch(cleaned::isNullAt) ? null : cleaned;
      }
    }
    return row(values);
  }
}
